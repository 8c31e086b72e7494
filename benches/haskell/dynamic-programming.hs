-- Measures Data.Array: dynamic programming with lazy tables that refer to themselves, and with one row at a time.
module Main (main) where

import Data.Array
import Data.List (foldl')

tabulate :: Ix i => (i, i) -> (i -> a) -> Array i a
tabulate limits f = listArray limits (map f (range limits))

fromList :: [a] -> Array Int a
fromList xs = listArray (1, length xs) xs

forced :: Array i a -> Array i a
forced table = foldr seq table table

randoms :: Int -> Int -> [Int]
randoms limit = map (`mod` limit) . drop 2 . iterate (\seed -> seed * 48271 `mod` 2147483647)

editDistance :: Eq a => [a] -> [a] -> Int
editDistance source target = table ! (length xs, length ys)
  where
    (xs, ys) = (fromList source, fromList target)
    table = tabulate ((0, 0), (length xs, length ys)) cost
    cost (i, 0) = i
    cost (0, j) = j
    cost (i, j)
      | xs ! i == ys ! j = table ! (i - 1, j - 1)
      | otherwise = 1 + minimum [table ! (i - 1, j), table ! (i, j - 1), table ! (i - 1, j - 1)]

longestPalindrome :: String -> String
longestPalindrome text = recover 1 n
  where
    letters = fromList text
    n = length text
    table = tabulate ((1, 0), (n + 1, n)) best
    best :: (Int, Int) -> Int
    best (i, j)
      | i > j = 0
      | i == j = 1
      | letters ! i == letters ! j = 2 + table ! (i + 1, j - 1)
      | otherwise = max (table ! (i + 1, j)) (table ! (i, j - 1))
    recover i j
      | i > j = ""
      | i == j = [letters ! i]
      | letters ! i == letters ! j = letters ! i : recover (i + 1) (j - 1) ++ [letters ! j]
      | table ! (i + 1, j) >= table ! (i, j - 1) = recover (i + 1) j
      | otherwise = recover i (j - 1)

data Item = Item {weight :: Int, worth :: Int}

knapsack :: Int -> [Item] -> Int
knapsack capacity items = foldl' consider (tabulate (0, capacity) (const 0)) items ! capacity
  where
    consider row item = forced (tabulate (0, capacity) best)
      where
        best room
          | weight item > room = row ! room
          | otherwise = max (row ! room) (worth item + row ! (room - weight item))

-- The fewest multiplications for a product of matrices with these sides.
matrixChain :: [Int] -> Int
matrixChain sizes = table ! (1, n)
  where
    side = fromList sizes
    n = length sizes
    table = tabulate ((1, 1), (n, n)) cost
    cost (i, j)
      | j <= i + 1 = 0
      | otherwise = minimum [table ! (i, k) + table ! (k, j) + side ! i * side ! k * side ! j | k <- [i + 1 .. j - 1]]

-- The cheapest round trip, by the set of towns that remain to be visited.
shortestTour :: [(Int, Int)] -> Int
shortestTour towns = table ! (everywhere - 1, 1)
  where
    place = fromList towns
    n = length towns
    flag = tabulate (1, n) (\town -> 2 ^ (town - 1))
    everywhere = sum flag
    apart a b = let ((x, y), (x', y')) = (place ! a, place ! b) in abs (x - x') + abs (y - y')
    table = tabulate ((0, 1), (everywhere, n)) rest
    rest :: (Int, Int) -> Int
    rest (0, here) = apart here 1
    rest (open, here) =
      minimum [apart here town + table ! (open - bit, town) | (town, bit) <- assocs flag, odd (open `div` bit)]

-- The least sum along a path from the top row to the bottom, which moves at most one column at each step.
cheapestSeam :: Int -> [Int] -> Int
cheapestSeam side values = minimum [table ! (side, j) | j <- [1 .. side]]
  where
    terrain = listArray ((1, 1), (side, side)) values
    table = tabulate (bounds terrain) cost
    cost (1, j) = terrain ! (1, j)
    cost (i, j) = terrain ! (i, j) + minimum [table ! (i - 1, k) | k <- [max 1 (j - 1) .. min side (j + 1)]]

data Parity = Even | Odd
  deriving (Eq, Ord, Ix)

-- The chance that the dice add up to a multiple of seven, with an odd number of sixes.
luckyThrows :: Int -> Double
luckyThrows dice = sum [chance | ((total, Odd), chance) <- assocs final, total `mod` 7 == 0]
  where
    final = foldl' throw (accumArray (+) 0 ((0, Even), (0, Odd)) [((0, Even), 1)]) [1 .. dice]
    throw chances count =
      accumArray (+) 0 ((0, Even), (6 * count, Odd)) $
        [ ((total + face, if face == 6 then other parity else parity), chance / 6)
          | ((total, parity), chance) <- assocs chances,
            face <- [1 .. 6]
        ]
    other Even = Odd
    other Odd = Even

main :: IO ()
main = do
  let strand count seed = map ("ACGT" !!) (take count (randoms 4 seed))
      palindrome = longestPalindrome (strand 600 9)
  print [editDistance (strand 400 seed) (strand 420 (seed + 10)) | seed <- [1 .. 3]]
  print (length palindrome, take 30 palindrome)
  print (knapsack 5000 (take 300 (zipWith Item (map (+ 1) (randoms 200 5)) (randoms 1000 6))))
  print (matrixChain (take 220 (map (+ 5) (randoms 95 7))))
  print (shortestTour (take 14 (zip (randoms 100 8) (randoms 100 9))))
  print (cheapestSeam 400 (randoms 100 10))
  print (round (1000000 * luckyThrows 250) :: Int)
