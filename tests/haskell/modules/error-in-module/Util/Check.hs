module Util.Check where

positive :: Int -> Int
positive n
  | n > 0 = n
  | otherwise = error ("not positive: " ++ show n)
