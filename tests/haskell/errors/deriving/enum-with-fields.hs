-- Only an enumeration derives `Enum`.
data T = A | B Int deriving Enum

main = print 1
