-- The second statement is left of the first.
main = do
    putStrLn "one"
  putStrLn "two"
