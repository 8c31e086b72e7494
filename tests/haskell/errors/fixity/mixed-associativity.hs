-- Equal precedence, opposite sides.
infixr 6 +++
a +++ b = a + b

main = print (1 + 2 +++ 3)
