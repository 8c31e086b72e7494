-- A variable that is in scope but will not be used again is no root.
import System.Environment (getArgs)

{-# NOINLINE numbers #-}
numbers :: Int -> [Int]
numbers n = [1 .. n]

{-# NOINLINE count #-}
count :: Int -> [Int] -> Int
count seen [] = seen
count seen (_ : xs) = (count $! seen + 1) xs

-- The list is last used in the scrutinee, and only its first element after that.
{-# NOINLINE describe #-}
describe :: [Int] -> String
describe [] = "empty"
describe xs@(first : _) = case count 0 xs of
  1 -> "only " ++ show first
  size -> show size ++ " from " ++ show first

main :: IO ()
main = do
  [n] <- map read <$> getArgs
  putStrLn (describe (numbers n))
  let xs = numbers (n + 1)
  print (take 3 xs)
  print (count 0 xs)
  print n
