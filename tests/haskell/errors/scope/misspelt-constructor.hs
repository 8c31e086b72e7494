-- Near misses of constructors, in a pattern and in an expression.
f Nothng = Jsut 1

main = print 1
