{-# LANGUAGE InstanceSigs #-}
-- A signature in an instance is less general than the method.
newtype Box a = Box a

instance Functor Box where
  fmap :: (a -> a) -> Box a -> Box a
  fmap f (Box x) = Box (f x)

main = return ()
