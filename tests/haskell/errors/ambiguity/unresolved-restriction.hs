-- A restricted binding is never used, and has no default.
same = (==)

main = print 1
