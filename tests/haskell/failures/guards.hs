-- No guard of a local operator holds.
main = print (2 <-> 1) >> print (1 <-> 2)
  where a <-> b | a > b = a - b
