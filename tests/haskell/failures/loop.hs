-- A value that needs itself is detected.
main = do
  putStrLn "start"
  let x = x + 1 :: Int
  print x
