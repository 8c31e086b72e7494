-- A `do` block ends with an expression.
main = do
  line <- getLine
