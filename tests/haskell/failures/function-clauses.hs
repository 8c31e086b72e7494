-- No clause of a function matches.
name :: Int -> String
name 1 = "one"
name 2 = "two"

main = mapM_ (putStrLn . name) [1 ..]
