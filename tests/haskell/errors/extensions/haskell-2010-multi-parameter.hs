{-# LANGUAGE Haskell2010 #-}
-- A class of two parameters.
class Convert a b where
  convert :: a -> b

main = return ()
