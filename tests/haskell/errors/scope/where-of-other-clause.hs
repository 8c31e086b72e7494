-- A `where` belongs to one clause.
f 0 = offset
f n = n + offset
  where offset = 1

main = print (f 1)
