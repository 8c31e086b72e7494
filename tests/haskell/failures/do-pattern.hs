-- A failed pattern in `IO` is a user error.
main = do
  [x] <- return "a"
  print x
  Just y <- return (Nothing :: Maybe Int)
  print y
