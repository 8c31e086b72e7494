-- One variable at two kinds.
data T f = T f (f Int)

main = print 1
