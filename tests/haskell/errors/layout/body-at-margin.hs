-- A definition's body starts a new declaration.
main =
print 1
