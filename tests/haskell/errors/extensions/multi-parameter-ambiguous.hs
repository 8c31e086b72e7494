{-# LANGUAGE MultiParamTypeClasses #-}
-- With no dependency, the only instance does not settle the result.
class Convert a b where
  convert :: a -> b

instance Convert Bool Int where convert = fromEnum

main = print (convert True)
