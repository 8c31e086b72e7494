{-# LANGUAGE Haskell2010 #-}
-- A kind on a parameter.
data Box (f :: * -> *) = Box (f Int)

main = return ()
