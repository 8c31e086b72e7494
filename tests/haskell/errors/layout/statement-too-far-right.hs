-- The second statement continues the first.
main :: IO ()
main = do
  putStrLn "one"
    putStrLn "two"
