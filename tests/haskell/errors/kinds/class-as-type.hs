-- A class stands where a type belongs.
double :: Num -> Num
double x = x + x

main = print 1
