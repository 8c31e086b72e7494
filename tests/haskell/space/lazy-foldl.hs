-- The lazy `foldl` builds no chain of thunks when its function is strict, as addition on Int is.
import System.Environment (getArgs)

{-# NOINLINE numbers #-}
numbers :: Int -> [Int]
numbers n = [1 .. n]

main :: IO ()
main = do
  [n] <- map read <$> getArgs
  print (foldl (+) 0 (numbers n))
  print (foldl (+) 0 [2 .. n])
