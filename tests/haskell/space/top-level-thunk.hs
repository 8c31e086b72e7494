-- A top-level thunk is collected once no live code can reach it, even while its value is being consumed.
import Data.List (foldl')
import System.Environment (getArgs)

{-# NOINLINE naturals #-}
naturals :: [Int]
naturals = [1 ..]

-- This one is still needed afterwards, and must survive the collections.
{-# NOINLINE squares #-}
squares :: [Int]
squares = map (\x -> x * x) [1 ..]

{-# NOINLINE triangle #-}
triangle :: Int -> Int
triangle n = foldl' (+) 0 (take n naturals)

main :: IO ()
main = do
  [n] <- map read <$> getArgs
  print (take 3 squares)
  print (triangle n)
  print (take 5 squares)
