-- `return` is missing.
ask :: IO Bool
ask = do
  line <- getLine
  null line

main = ask
