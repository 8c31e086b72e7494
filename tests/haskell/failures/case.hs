-- No alternative of a `case` matches.
main = do
  putStrLn "start"
  putStrLn (case Just 1 of Nothing -> "nothing")
