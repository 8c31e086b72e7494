-- Precedences run from 0 to 9.
infixl 10 +++
a +++ b = a

main = print 1
