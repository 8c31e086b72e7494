-- The parser goes on after an error.
one = (1 +

two = if True then 2

three = [1, 2,, 3]

main = print 1
