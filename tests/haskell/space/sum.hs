-- `sum` of a long list runs in constant space, whether or not the list's producer is in sight.
import System.Environment (getArgs)

{-# NOINLINE numbers #-}
numbers :: Int -> [Int]
numbers n = [1 .. n]

main :: IO ()
main = do
  [n] <- map read <$> getArgs
  print (sum (numbers n))
  print (sum [i `mod` 7 | i <- [1 .. n], odd i])
  print (sum [1 .. toInteger n])
