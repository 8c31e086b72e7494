-- `Ord` needs `Eq`.
data T = A | B deriving Ord

main = print 1
