-- Measures Data.Map and Data.Set: word counts, an inverted index, Dijkstra's algorithm, Life, and a ledger.
module Main (main) where

import Data.Char (chr, ord)
import Data.List (foldl', sortBy)
import qualified Data.Map as Lazy
import Data.Map.Strict (Map)
import qualified Data.Map.Strict as Map
import Data.Maybe (fromMaybe)
import Data.Ord (Down (..), comparing)
import Data.Set (Set)
import qualified Data.Set as Set

randoms :: Int -> [Int]
randoms = map (`div` 256) . tail . iterate (\x -> (x * 1103515245 + 12345) `mod` 2147483648)

chunksOf :: Int -> [a] -> [[a]]
chunksOf _ [] = []
chunksOf n xs = let (front, back) = splitAt n xs in front : chunksOf n back

-- Words

-- Short words are far more common than long ones.
text :: Int -> [String]
text seed = [spell (r `mod` (2 + r `div` 4096 `mod` 110) ^ (2 :: Int)) | r <- randoms seed]
  where
    spell n
      | n < 26 = [letter n]
      | otherwise = letter (n `mod` 26) : spell (n `div` 26)
    letter n = chr (ord 'a' + n)

wordCounts :: [String] -> Map String Int
wordCounts ws = Map.fromListWith (+) [(w, 1) | w <- ws]

commonest :: Int -> Map String Int -> [(String, Int)]
commonest n = take n . sortBy (comparing (Down . snd)) . Map.toList

invertedIndex :: [[String]] -> Map String (Set Int)
invertedIndex documents =
  Map.unionsWith Set.union [Map.fromSet (const (Set.singleton n)) (Set.fromList ws) | (n, ws) <- zip [0 ..] documents]

-- The documents that have the first two words, but not the third.
search :: Map String (Set Int) -> [String] -> Set Int
search index query = case [Map.findWithDefault Set.empty w index | w <- query] of
  [a, b, c] -> (a `Set.intersection` b) Set.\\ c
  _ -> Set.empty

-- Shortest paths

type Point = (Int, Int)

terrain :: Int -> Map Point Int
terrain side = Map.fromList (zip [(x, y) | x <- [1 .. side], y <- [1 .. side]] [1 + r `mod` 9 | r <- randoms 7])

dijkstra :: Map Point Int -> Point -> Map Point Int
dijkstra costs start = go (Set.singleton (0, start)) Map.empty
  where
    go frontier settled = case Set.minView frontier of
      Nothing -> settled
      Just ((distance, here@(x, y)), rest)
        | here `Map.member` settled -> go rest settled
        | otherwise ->
            let steps =
                  [ (distance + cost, next)
                  | next <- [(x + 1, y), (x - 1, y), (x, y + 1), (x, y - 1)]
                  , next `Map.notMember` settled
                  , Just cost <- [Map.lookup next costs]
                  ]
             in go (foldr Set.insert rest steps) (Map.insert here distance settled)

-- Life

generation :: Set Point -> Set Point
generation alive = Map.keysSet (Map.filterWithKey survives neighbours)
  where
    neighbours = Map.fromListWith (+) [(p, 1 :: Int) | cell <- Set.toList alive, p <- around cell]
    around (x, y) = [(x + dx, y + dy) | dx <- [-1, 0, 1], dy <- [-1, 0, 1], (dx, dy) /= (0, 0)]
    survives p n = n == 3 || (n == 2 && p `Set.member` alive)

-- A ledger

data Order = Deposit Int Int | Withdraw Int Int | Close Int | Sweep Int

orders :: [Order]
orders = zipWith order (randoms 11) (randoms 12)
  where
    order r s = case s `mod` 10 of
      0 -> Close account
      1 -> Sweep account
      n | n < 5 -> Withdraw account (s `mod` 700)
      _ -> Deposit account (s `mod` 1000)
      where
        account = r `mod` 30000

apply :: Map Int Int -> Order -> Map Int Int
apply ledger (Deposit account amount) = Map.insertWith (+) account amount ledger
apply ledger (Withdraw account amount) = Map.update withdraw account ledger
  where
    withdraw held = if held > amount then Just (held - amount) else Nothing
apply ledger (Close account) = Map.delete account ledger
apply ledger (Sweep account) = case Map.lookupGT account ledger of
  Just (next, held) -> Map.alter (Just . (+ held) . fromMaybe 0) account (Map.delete next ledger)
  Nothing -> ledger

statement :: Map Int Int -> Int -> Int
statement ledger rate = Map.foldlWithKey' (\total account held -> total + account * held `mod` 13) 0 merged + sum poor
  where
    (rich, poor) = Map.partition (> 20 * rate) ledger
    merged = Map.unionWith (+) (Map.map (\held -> held * rate `div` 100) rich) ledger

-- The ways to climb a staircase, from a table that refers to itself.
climbs :: Int -> Int
climbs top = sum (Lazy.elems table) `mod` 1000000007
  where
    table = Lazy.fromList [(n, ways n) | n <- [0 .. top]]
    ways 0 = 1
    ways n = sum [table Lazy.! (n - stride) | stride <- [1, 2, 5, 10], stride <= n] `mod` 1000000007

main :: IO ()
main = do
  let counts = wordCounts (take 140000 (text 1))
  print (Map.size counts, commonest 4 counts)
  let index = invertedIndex (chunksOf 60 (take 36000 (text 2)))
      hits = map (search index) (chunksOf 3 (take 18000 (text 3)))
  print (Map.size index, sum (map Set.size hits), Set.size (Set.unions hits))
  let distances = dijkstra (terrain 160) (1, 1)
  print (Map.lookupMax distances, sum distances)
  let pentomino = Set.fromList [(1, 0), (2, 0), (0, 1), (1, 1), (1, 2)]
  print (Set.size (iterate generation pentomino !! 300))
  let ledger = foldl' apply Map.empty (take 170000 orders)
  print (Map.size ledger, sum (map (statement ledger) [1 .. 20]))
  print (climbs 60000)
