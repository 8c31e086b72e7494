-- `Bounded` needs an enumeration or one constructor.
data T = A Int | B Int deriving Bounded

main = print 1
