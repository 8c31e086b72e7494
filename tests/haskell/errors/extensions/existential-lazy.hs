{-# LANGUAGE ExistentialQuantification #-}
-- A lazy pattern cannot supply a dictionary.
data Shown = forall a. Show a => Shown a

render :: Shown -> String
render ~(Shown x) = show x

main = return ()
