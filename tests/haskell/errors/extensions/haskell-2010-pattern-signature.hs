{-# LANGUAGE Haskell2010 #-}
-- A signature in a pattern.
double (n :: Int) = n * 2

main = return ()
