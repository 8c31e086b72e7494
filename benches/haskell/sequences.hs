-- Measures Data.Sequence: as a queue, a double-ended queue, a persistent array and a rope.
module Main (main) where

import Data.Foldable (foldl', toList)
import Data.Maybe (fromMaybe)
import Data.Sequence (Seq (..), ViewL (..), viewl, (<|), (><), (|>))
import qualified Data.Sequence as Seq

randoms :: Int -> [Int]
randoms = map (`div` 65536) . tail . iterate (\seed -> (seed * 1103515245 + 12345) `mod` 2147483648)

checksum :: Foldable t => t Int -> Int
checksum = foldl' (\total x -> (total * 31 + x) `mod` 1000000007) 0

-- Breadth-first search of a maze, with the distances in a sequence too.
data Maze = Maze {side :: Int, walls :: Seq Bool}

makeMaze :: Int -> Int -> Maze
makeMaze n seed = Maze n (Seq.fromList (replicate (2 * n) False ++ take (n * n - 2 * n) blocked))
  where
    blocked = [r `mod` 100 < 28 | r <- randoms seed]

neighbours :: Maze -> Int -> [Int]
neighbours maze cell =
  [ next
  | (y, x) <- [(row - 1, column), (row + 1, column), (row, column - 1), (row, column + 1)]
  , y >= 0 && y < side maze && x >= 0 && x < side maze
  , let next = y * side maze + x
  , not (Seq.index (walls maze) next)
  ]
  where
    (row, column) = cell `divMod` side maze

distances :: Maze -> Seq (Maybe Int)
distances maze = search (Seq.singleton (0, 0)) (Seq.update 0 (Just 0) (Seq.replicate (length (walls maze)) Nothing))
  where
    search queue known = case viewl queue of
      EmptyL -> known
      (cell, steps) :< rest ->
        let fresh = [next | next <- neighbours maze cell, Seq.index known next == Nothing]
            known' = foldl' (\table next -> Seq.update next (Just (steps + 1)) table) known fresh
         in search (rest >< Seq.fromList [(next, steps + 1) | next <- fresh]) known'

-- Breadth-first search of a tree: the numbers whose neighbouring digits differ by at most one, in order.
steppingNumber :: Int -> Int
steppingNumber = go (Seq.fromList [1 .. 9])
  where
    go Empty _ = error "the queue never empties"
    go (x :<| _) 1 = x
    go (x :<| rest) n =
      let d = x `mod` 10
       in go (foldl' (|>) rest [x * 10 + e | e <- [d - 1 .. d + 1], e >= 0, e <= 9]) (n - 1)

-- A game in which marbles are put into a circle, and every 23rd scores.
clockwise, anticlockwise :: Seq a -> Seq a
clockwise Empty = Empty
clockwise (x :<| rest) = rest :|> x
anticlockwise Empty = Empty
anticlockwise (rest :|> x) = x :<| rest

marbles :: Int -> Int -> Int
marbles players final = maximum (play 1 (Seq.singleton 0) (Seq.replicate players 0))
  where
    play marble circle scores
      | marble > final = scores
      | marble `mod` 23 /= 0 = play (marble + 1) (marble <| clockwise (clockwise circle)) scores
      | otherwise = case viewl (iterate anticlockwise circle !! 7) of
          taken :< rest -> play (marble + 1) rest (Seq.adjust' (+ (marble + taken)) (marble `mod` players) scores)
          EmptyL -> scores

-- The greatest element of each window, from a queue of candidates in descending order.
windowMaxima :: Int -> [Int] -> [Int]
windowMaxima width = go Seq.empty . zip [0 ..]
  where
    go _ [] = []
    go candidates ((i, x) : rest) =
      let live = Seq.dropWhileL ((<= i - width) . fst) (Seq.dropWhileR ((<= x) . snd) candidates) |> (i, x)
       in snd (Seq.index live 0) : go live rest

-- A Fisher-Yates shuffle.
shuffle :: Int -> Seq a -> Seq a
shuffle seed items = foldl' swap items (zip [length items - 1, length items - 2 .. 1] (randoms seed))
  where
    swap s (i, r) =
      let j = r `mod` (i + 1)
       in case (Seq.lookup i s, Seq.lookup j s) of
            (Just a, Just b) -> Seq.update i b (Seq.update j a s)
            _ -> s

-- A text editor's buffer.
data Command = Insert Int Int | Delete Int | Move Int Int Int | Mirror Int Int

commands :: [Int] -> [Command]
commands (kind : a : b : c : rest) = command : commands rest
  where
    command = case kind `mod` 8 of
      0 -> Mirror a (b `mod` 200)
      n | n < 3 -> Insert a b
        | n < 5 -> Delete a
        | otherwise -> Move a (b `mod` 5000) c
commands _ = []

perform :: Seq Int -> Command -> Seq Int
perform buffer command = case command of
  Insert at x -> Seq.insertAt at x buffer
  Delete at -> Seq.deleteAt at buffer
  Mirror at count -> let (before, piece, after) = carve at count in before >< Seq.reverse piece >< after
  Move at count to ->
    let (before, piece, after) = carve at count
        (left, right) = Seq.splitAt to (before >< after)
     in left >< piece >< right
  where
    carve at count =
      let (before, rest) = Seq.splitAt at buffer
          (piece, after) = Seq.splitAt count rest
       in (before, piece, after)

-- Whole-sequence operations: a signal is smoothed again and again, and its peaks are ranked.
smooth :: Seq Int -> Seq Int
smooth signal = Seq.zipWith (\a b -> (a + 3 * b + 1) `mod` 32768) signal (clockwise signal)

peaks :: Seq Int -> Int
peaks = checksum . Seq.mapWithIndex (*) . Seq.sort . Seq.filter (> 30000)

main :: IO ()
main = do
  print [checksum (fmap (fromMaybe 0) (distances (makeMaze 150 seed))) | seed <- [1 .. 3]]
  print (steppingNumber 150000)
  print (marbles 411 250000)
  print (checksum (windowMaxima 50 (take 250000 (randoms 4))))
  print (checksum (foldr shuffle (Seq.fromList [1 .. 20000]) [1 .. 3]))
  print (checksum (foldl' perform (Seq.fromList [1 .. 33000]) (take 20000 (commands (randoms 5)))))
  let signals = take 20 (iterate smooth (Seq.fromList (take 20000 (randoms 6))))
  print (checksum [peaks signal + sum signal + length (filter even (toList signal)) | signal <- signals])
