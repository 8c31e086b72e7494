-- A pattern binding fails only when a variable is used, and then as a whole.
main = do
  let (x, Just y) = (1, Nothing :: Maybe Int)
  putStrLn "bound"
  print x
