{-# LANGUAGE ExistentialQuantification #-}
-- A field of a hidden type has no selector.
data Counter = forall s. Counter {state :: s, render :: s -> String}

swapped a b = render a (state b)

main = return ()
