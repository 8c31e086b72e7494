-- Fused enumerations at the ends of their types, with steps of zero and steps that wrap.
import Data.Int
import Data.List
import Data.Word

mix :: Int -> Int -> Int
mix hash x = hash * 1000003 + x + 1

edges :: [Int]
edges = [minBound, minBound + 1, -2 ^ 62, -1, 0, 2, 2 ^ 62, maxBound - 1, maxBound]

bigEdges :: [Integer]
bigEdges = [-2 ^ 63 - 1, -2 ^ 63, 0, 2 ^ 63 - 2, 2 ^ 63, 2 ^ 64]

letters :: String
letters = "\0\1a\1114110\1114111"

everyStep :: Enum a => (a -> Int) -> [a] -> Int
everyStep number xs = foldl' mix 0 [number x | a <- xs, b <- xs, c <- xs, x <- take 4 [a, b .. c]]

main :: IO ()
main = do
  print [foldl' mix 0 (take 4 [a ..]) | a <- edges]
  print (foldl' mix 0 [x | a <- edges, b <- edges, x <- take 4 [a .. b]])
  print (foldl' mix 0 [x | a <- edges, b <- edges, x <- take 4 [a, b ..]])
  print (everyStep id edges)
  print (everyStep (fromInteger . (`mod` 1000003)) bigEdges)
  print (everyStep fromEnum letters, [length (take 3 [a .. b]) | a <- letters, b <- letters])
  print (everyStep fromIntegral [minBound, -1, 0, 1, maxBound :: Int8])
  print (everyStep fromIntegral [0, 1, 2 ^ 63, maxBound - 1, maxBound :: Word])
  print (length [maxBound - 2 :: Int ..], length [minBound, 0 :: Int ..], length [maxBound, -1 .. minBound :: Int])
  print (sum [2 ^ 63 - 2 .. 2 ^ 63 + 1 :: Integer], length (take 5 [1, 1 .. 1 :: Int]), length [2, 2 .. 1 :: Int])
