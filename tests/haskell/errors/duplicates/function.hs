-- The clauses of a function are apart.
f 0 = 1
g x = x
f n = n

main = print 1
