-- An as-pattern in an expression.
f xs = all@(x : xs)

main = print 1
