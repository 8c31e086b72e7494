-- All clauses take as many arguments.
f 0 y = y
f x = id

main = print (f 1 2)
