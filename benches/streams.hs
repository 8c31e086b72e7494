{-# LANGUAGE BangPatterns #-}
-- Lazy streams: a pipeline of map, filter and zipWith over infinite lists.
import Prelude hiding (filter, map, zipWith)

from :: Int -> [Int]
from !n = n : from (n + 1)

map :: (a -> b) -> [a] -> [b]
map f (x : rest) = f x : map f rest
map _ [] = []

filter :: (a -> Bool) -> [a] -> [a]
filter p (x : rest) = if p x then x : filter p rest else filter p rest
filter _ [] = []

zipWith :: (a -> b -> c) -> [a] -> [b] -> [c]
zipWith f (x : xs) (y : ys) = f x y : zipWith f xs ys
zipWith _ _ _ = []

sumFirst :: Int -> Int -> [Int] -> Int
sumFirst 0 !total _ = total
sumFirst n total (x : rest) = sumFirst (n - 1) (total + x) rest
sumFirst _ total [] = total

main :: IO ()
main = putStrLn ("Int# " ++ show (sumFirst 20000000 0 sums) ++ "#")
  where
    sums :: [Int]
    sums = zipWith (+) (filter odd (map (* 3) (from 1))) (from 7)
