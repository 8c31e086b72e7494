-- A type stands where a class belongs.
double :: Int a => a -> a
double x = x

main = print 1
