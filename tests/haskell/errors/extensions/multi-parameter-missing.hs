{-# LANGUAGE MultiParamTypeClasses #-}
-- A constraint lacks an argument.
class Convert a b where
  convert :: a -> b

twice :: Convert a => a -> a
twice = convert . convert

main = return ()
