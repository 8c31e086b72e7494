{-# LANGUAGE FlexibleContexts #-}
-- Measures mutable and unboxed arrays: a sieve, union-find, tables in two dimensions, a sort in place and a search.
module Main (main) where

import Control.Monad
import Control.Monad.ST
import Data.Array.IO
import Data.Array.ST
import Data.Array.Unboxed
import Data.List (foldl')
import Data.STRef

randoms :: Int -> [Int]
randoms seed = map (`div` 16) (tail (iterate next seed))
  where
    next n = (n * 1103515245 + 12345) `mod` 2147483648

sieve :: Int -> UArray Int Bool
sieve limit = runSTUArray $ do
  isPrime <- newArray (2, limit) True
  forM_ (takeWhile (\p -> p * p <= limit) [2 ..]) $ \p -> do
    prime <- readArray isPrime p
    when prime $ forM_ [p * p, p * p + p .. limit] $ \multiple -> writeArray isPrime multiple False
  return isPrime

primesUpTo :: Int -> [Int]
primesUpTo limit = [p | (p, True) <- assocs (sieve limit)]

data UnionFind s = UnionFind {parents :: STUArray s Int Int, sizes :: STUArray s Int Int, groups :: STRef s Int}

newUnionFind :: Int -> ST s (UnionFind s)
newUnionFind n = UnionFind <$> newListArray (0, n - 1) [0 ..] <*> newArray (0, n - 1) 1 <*> newSTRef n

find :: UnionFind s -> Int -> ST s Int
find sets x = do
  parent <- readArray (parents sets) x
  if parent == x
    then return x
    else do
      root <- find sets parent
      writeArray (parents sets) x root
      return root

unite :: UnionFind s -> Int -> Int -> ST s ()
unite sets x y = do
  a <- find sets x
  b <- find sets y
  when (a /= b) $ do
    sizeA <- readArray (sizes sets) a
    sizeB <- readArray (sizes sets) b
    let (small, large) = if sizeA < sizeB then (a, b) else (b, a)
    writeArray (parents sets) small large
    writeArray (sizes sets) large (sizeA + sizeB)
    modifySTRef' (groups sets) (subtract 1)

-- The number of components of a random graph, and the size of the largest.
components :: Int -> Int -> (Int, Int)
components n edges = runST $ do
  sets <- newUnionFind n
  forM_ (take edges (zip (randoms edges) (randoms (edges + 1)))) $ \(x, y) -> unite sets (x `mod` n) (y `mod` n)
  (,) <$> readSTRef (groups sets) <*> (maximum <$> getElems (sizes sets))

editDistance :: String -> String -> Int
editDistance from to = table ! (n, m)
  where
    (n, m) = (length from, length to)
    source = listArray (1, n) from :: UArray Int Char
    target = listArray (1, m) to :: UArray Int Char
    table = runSTUArray $ do
      cost <- newArray ((0, 0), (n, m)) 0
      forM_ [0 .. n] $ \i -> writeArray cost (i, 0) i
      forM_ [0 .. m] $ \j -> writeArray cost (0, j) j
      forM_ [1 .. n] $ \i -> forM_ [1 .. m] $ \j -> do
        above <- readArray cost (i - 1, j)
        left <- readArray cost (i, j - 1)
        diagonal <- readArray cost (i - 1, j - 1)
        let change = if source ! i == target ! j then 0 else 1
        writeArray cost (i, j) (minimum [above + 1, left + 1, diagonal + change])
      return cost

-- The ways to pay each amount with the given coins.
payments :: [Int] -> Int -> Array Int Integer
payments coins total = runSTArray $ do
  ways <- newArray (0, total) 0
  writeArray ways 0 1
  forM_ coins $ \coin -> forM_ [coin .. total] $ \amount -> do
    without <- readArray ways amount
    with <- readArray ways (amount - coin)
    writeArray ways amount $! (without + with) `mod` 1000000007
  return ways

quicksort :: IOUArray Int Int -> Int -> Int -> IO ()
quicksort values low high = when (low < high) $ do
  swap ((low + high) `div` 2) high
  pivot <- readArray values high
  let place boundary i = do
        x <- readArray values i
        if x < pivot then swap i boundary >> return (boundary + 1) else return boundary
  middle <- foldM place low [low .. high - 1]
  swap middle high
  quicksort values low (middle - 1)
  quicksort values (middle + 1) high
  where
    swap i j = do
      x <- readArray values i
      y <- readArray values j
      writeArray values i y
      writeArray values j x

type Point = (Int, Int)

-- The steps from the middle of a maze to each cell, or -1.
flood :: UArray Point Char -> Point -> UArray Point Int
flood maze start = runSTUArray $ do
  steps <- newArray (bounds maze) (-1)
  writeArray steps start 0
  let visit distance found point = do
        seen <- readArray steps point
        if seen >= 0 then return found else writeArray steps point distance >> return (point : found)
      spread _ [] = return steps
      spread distance frontier = foldM (visit distance) [] (concatMap neighbours frontier) >>= spread (distance + 1)
  spread 1 [start]
  where
    neighbours (r, c) = filter isOpen [(r - 1, c), (r + 1, c), (r, c - 1), (r, c + 1)]
    isOpen point = inRange (bounds maze) point && maze ! point /= '#'

histogram :: Int -> [Int] -> UArray Int Int
histogram buckets values = accumArray (+) 0 (0, buckets - 1) [(x `mod` buckets, 1) | x <- values]

checksum :: [Int] -> Int
checksum = foldl' (\total x -> (total * 31 + x) `mod` 1000000007) 0

main :: IO ()
main = do
  let primes = primesUpTo 8000000
  putStrLn ("primes " ++ show (length primes) ++ ", by last digit " ++ show (elems (histogram 10 primes)))
  forM_ [100000, 300000] $ \edges -> putStrLn ("components " ++ show (components 200000 edges))
  forM_ [1 .. 4] $ \seed -> do
    let strand n = take 1200 ["ACGT" !! (x `div` 4096 `mod` 4) | x <- randoms n]
    putStrLn ("distance " ++ show (editDistance (strand seed) (strand (seed + 100))))
  putStrLn ("payments " ++ show (payments (take 300 primes) 8000 ! 8000))
  let count = 400000
  values <- newListArray (1, count) (randoms 7)
  quicksort values 1 count
  getElems values >>= \sorted -> putStrLn ("sorted " ++ show (checksum sorted))
  forM_ [1, 2] $ \seed -> do
    let maze = listArray ((1, 1), (500, 500)) [if x `div` 4096 `mod` 5 == 0 then '#' else '.' | x <- randoms seed]
        steps = elems (flood maze (250, 250))
    putStrLn ("furthest " ++ show (maximum steps) ++ ", reached " ++ show (length (filter (>= 0) steps)))
