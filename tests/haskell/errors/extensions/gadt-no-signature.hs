{-# LANGUAGE GADTs #-}
-- The branches have a common type only by a signature.
data Term a where
  Number :: Int -> Term Int
  Truth :: Bool -> Term Bool

evaluate (Number n) = n
evaluate (Truth b) = b

main = return ()
