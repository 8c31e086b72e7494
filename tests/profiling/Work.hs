-- Each argument is a hot spot or a leak, whose line has that word as its comment.
import Data.List
import qualified Data.Map as Map
import System.Environment

isPrime :: Int -> Bool
isPrime n = all (\d -> n `mod` d /= 0) [2 .. n - 1] -- inlined

distinct :: [Int] -> Int
distinct xs = length (nub xs) -- library

factorial :: Integer -> Integer
factorial n = product [1 .. n] -- runtime

fib :: Int -> Int
fib n = if n < 2 then n else fib (n - 1) + fib (n - 2) -- recursive

smallest :: Map.Map Int Int -> Int -> Map.Map Int Int
smallest best x = Map.insertWith gcd (x `mod` 10) x best -- thunks

remember :: Map.Map Int Int -> Int -> Map.Map Int Int
remember seen x = Map.insert x x seen -- nodes

data Log = Empty | Entry !Int !Log

record :: Log -> Int -> Log
record old x = Entry x old -- constructors

size :: Log -> Int -> Int
size Empty count = count
size (Entry _ rest) count = size rest $! count + 1
{-# NOINLINE size #-}

main :: IO ()
main = do
  [way, amount] <- getArgs
  let n = read amount
      -- The same code of the library also works for an innocent line, and for longer.
      table = foldl' (\known x -> Map.insert x x known) Map.empty [1 .. 2000 :: Int]
  print (Map.size table, length (nub [1 .. Map.size table `div` 20]))
  print $ case way of
    "inlined" -> length (filter isPrime [2 .. n])
    "library" -> distinct [1 .. n]
    "runtime" -> fromInteger (factorial (toInteger n) `mod` 7)
    "recursive" -> fib n
    "thunks" -> sum (foldl' smallest Map.empty [1 .. n])
    "nodes" -> Map.size (foldl' remember Map.empty [1 .. n])
    _ -> size (foldl' record Empty [1 .. n]) 0
  print (table Map.! 5)
