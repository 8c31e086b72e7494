-- `Num` cannot be derived.
data T = T Int deriving Num

main = print 1
