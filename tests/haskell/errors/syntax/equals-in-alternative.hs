-- An alternative takes an arrow.
main = case 1 of
  1 = print 1
