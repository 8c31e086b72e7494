-- The instance lacks a constraint.
data Box a = Box a

instance Show (Box a) where
  show (Box x) = show x

main = print (Box 1)
