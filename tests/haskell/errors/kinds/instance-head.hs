-- `Functor` wants a type constructor.
data Box a = Box a

instance Functor (Box a)

main = print 1
