{-# LANGUAGE Haskell2010 #-}
-- A constructor that hides a type.
data Shown = forall a. Show a => Shown a

main = return ()
