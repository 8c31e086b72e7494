{-# LANGUAGE Haskell2010 #-}
-- An underscore in a number.
main = print 1_000
