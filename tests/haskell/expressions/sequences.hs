-- Arithmetic sequences at each kind of type, and at the ends of their ranges.
import Data.Ratio

main = do
  print ([1 .. 5], [5 .. 1], [1, 3 .. 8], [5, 4 .. 1], [1, 0 .. 2], take 3 [1, 1 .. 1], take 3 [7, 5 ..])
  print (['a' .. 'e'], ['a', 'c' .. 'i'], ['z', 'y' .. 'w'], ['\1114110' ..])
  print ([False ..], [LT ..], [GT, EQ ..], [() ..])
  print ([1.0 .. 3.5], [0.1, 0.2 .. 0.5], [1.0, 0.5 .. -0.2])
  print [1 % 2, 1 .. 2]
  print ([maxBound - 1 ..] :: [Int], [minBound + 1, minBound ..] :: [Int])
  print ([maxBound - 3, maxBound - 1 .. maxBound] :: [Int])
  print (take 3 [9223372036854775806 ..])
