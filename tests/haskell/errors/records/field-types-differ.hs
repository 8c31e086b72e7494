-- A shared field has one type.
data T = A { value :: Int } | B { value :: Bool }

main = print 1
