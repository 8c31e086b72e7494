-- Dijkstra's algorithm over a maze held in an array, with a pairing heap.
import Data.Array
import Data.Char (digitToInt, isDigit)
import Data.Maybe

type Position = (Int, Int)
type Maze = Array Position Char

data Heap a = Nil | Heap a [Heap a]

meld :: Ord a => Heap a -> Heap a -> Heap a
meld Nil h = h
meld h Nil = h
meld a@(Heap x as) b@(Heap y bs)
  | x <= y = Heap x (b : as)
  | otherwise = Heap y (a : bs)

meldAll :: Ord a => [Heap a] -> Heap a
meldAll (a : b : rest) = meld (meld a b) (meldAll rest)
meldAll hs = fromMaybe Nil (listToMaybe hs)

readMaze :: [String] -> Maze
readMaze rows = listArray ((1, 1), (length rows, length (head rows))) (concat rows)

showMaze :: Maze -> String
showMaze maze = unlines [[maze ! (r, c) | c <- [left .. right]] | r <- [top .. bottom]]
  where ((top, left), (bottom, right)) = bounds maze

moves :: Maze -> Position -> [(Int, Position)]
moves maze (r, c) =
  [ (if isDigit cell then digitToInt cell else 1, p)
  | p <- [(r - 1, c), (r + 1, c), (r, c - 1), (r, c + 1)]
  , inRange (bounds maze) p
  , let cell = maze ! p
  , cell /= '#'
  ]

-- | For each reachable cell, its distance and the cell before it.
search :: Maze -> Position -> Array Position (Maybe (Int, Position))
search maze start = go (Nothing <$ maze) (Heap (0, start, start) [])
  where
    go done Nil = done
    go done (Heap (cost, here, from) rest)
      | isJust (done ! here) = go done (meldAll rest)
      | otherwise = go (done // [(here, Just (cost, from))]) (meldAll (next ++ rest))
      where next = [Heap (cost + step, p, here) [] | (step, p) <- moves maze here, isNothing (done ! p)]

main :: IO ()
main = do
  let maze = readMaze
        [ "S..#....9...."
        , ".#.#.##.#.##."
        , ".#...#..#..#."
        , ".####5.###.#."
        , "...9...#.#..E"
        ]
      find c = head [p | (p, cell) <- assocs maze, cell == c]
      result = search maze (find 'S')
      back = snd . fromJust . (result !)
      path = takeWhile (/= find 'S') (iterate back (back (find 'E')))
  print (fst <$> result ! find 'E', length (catMaybes (elems result)))
  putStr (showMaze (maze // zip path (repeat '*')))
