-- Types and classes share a namespace.
data Shape = Circle
class Shape a

main = print 1
