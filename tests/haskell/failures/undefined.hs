-- `undefined` reports its position.
main = do
  putStrLn "start"
  print (1 + undefined :: Int)
