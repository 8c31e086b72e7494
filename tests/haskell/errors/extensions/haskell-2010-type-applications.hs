{-# LANGUAGE Haskell2010 #-}
-- A type argument.
main = print (read @Int "1")
