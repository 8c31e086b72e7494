-- A fixity stands beside its operator's definition.
infixl 5 +

main = print 1
