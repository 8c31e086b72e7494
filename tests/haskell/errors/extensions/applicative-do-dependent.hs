{-# LANGUAGE ApplicativeDo #-}
-- A statement that uses an earlier one needs a monad.
chain :: Applicative f => f Int -> (Int -> f Int) -> f Int
chain first next = do
  x <- first
  y <- next x
  pure y

main = return ()
