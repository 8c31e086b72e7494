-- A field's type variable is not a parameter.
data Box = Box a

main = print 1
