{-# LANGUAGE GADTs #-}
-- A branch returns the type of another.
data Term a where
  Number :: Int -> Term Int
  Truth :: Bool -> Term Bool

evaluate :: Term a -> a
evaluate (Number n) = n
evaluate (Truth _) = length ""

main = return ()
