-- Classes are each other's superclasses.
class B a => A a
class A a => B a

main = print 1
