-- The constrained variable is not in the type.
size :: Show a => Int
size = 1

main = print 1
