-- In a `do` block, `then` and `else` may line up with their `if`.
main = do
  if 1 < 2
  then putStrLn "aligned"
  else putStrLn "no"
  if False then putStrLn "no"
  else if True
  then putStrLn "chained"
  else putStrLn "no"
  if True then do
    putStrLn "block"
    putStrLn "block again"
  else do
    putStrLn "no"
  x <- if False
       then return 1
       else return 2
  do { if x == 2; then print x; else print 0 }
  if x > 5 then do print 1
           else do print 2
                   print 3
