-- A variable is bound twice in one clause.
same x x = True

main = print (same 1 1)
