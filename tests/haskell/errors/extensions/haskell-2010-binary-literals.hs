{-# LANGUAGE Haskell2010 #-}
-- A binary literal, which reads as a number and a name.
main = print 0b101
