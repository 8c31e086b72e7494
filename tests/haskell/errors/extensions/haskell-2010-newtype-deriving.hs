{-# LANGUAGE Haskell2010 #-}
-- An instance taken from the type inside a newtype.
newtype Age = Age Int deriving Num

main = return ()
