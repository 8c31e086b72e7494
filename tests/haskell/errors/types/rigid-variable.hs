-- The signature promises more than the definition gives.
first :: (a, b) -> a
first (_, y) = y

main = print 1
