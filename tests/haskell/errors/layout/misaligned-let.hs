-- The second binding is right of the first.
main = do
  let x = 1
       y = 2
  print (x + y)
