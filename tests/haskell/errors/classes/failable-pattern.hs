-- A pattern that can fail needs `MonadFail`.
first :: Either String [Int] -> Either String Int
first m = do
  x : _ <- m
  return x

main = print 1
