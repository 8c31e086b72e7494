{-# LANGUAGE ExistentialQuantification #-}
-- An update would part two fields that share a hidden type.
data Counter = forall s. Counter {state :: s, render :: s -> String}

reset :: Counter -> Counter
reset counter = counter {state = True}

main = return ()
