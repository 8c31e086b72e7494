-- A parameter is named twice.
data Pair a a = Pair a a

main = print 1
