-- Top-level constants and lazy arrays remember their elements.
import Data.Array

fibs = 0 : 1 : zipWith (+) fibs (tail fibs)

fib :: Int -> Integer
fib = (map slow [0 ..] !!)
  where
    slow n | n < 2 = toInteger n
           | otherwise = fib (n - 1) + fib (n - 2)

paths n = table ! (n, n)
  where table = array ((0, 0), (n, n)) [((i, j), cell i j) | i <- [0 .. n], j <- [0 .. n]]
        cell i j = if i == 0 || j == 0 then 1 else table ! (i - 1, j) + table ! (i, j - 1)

main = print (fibs !! 200, fib 90, paths (16 :: Int))
