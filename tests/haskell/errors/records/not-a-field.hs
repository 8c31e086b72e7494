-- A function is not a field.
data P = P { x :: Int }

double p = 2 * x p
reset p = p { double = 0 }

main = print 1
