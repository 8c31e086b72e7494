-- A statement outside any definition.
main = print 1

print 2
