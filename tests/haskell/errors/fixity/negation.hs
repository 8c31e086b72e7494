-- A negative operand needs brackets.
main = print (2 * -3)
