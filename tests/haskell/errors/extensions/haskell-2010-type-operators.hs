{-# LANGUAGE Haskell2010 #-}
-- An operator as a type.
data a :*: b = a :*: b

main = return ()
