-- Dynamic programming in lazy arrays: a diff of two files, edit distance and a knapsack.
import Data.Array
import Data.List (maximumBy)

data Edit a = Keep a | Insert a | Delete a

-- | A function that looks its recursive calls up in a table.
memoise :: Ix i => (i, i) -> ((i -> a) -> i -> a) -> i -> a
memoise limits open = recall
  where
    table = listArray limits (map (open recall) (range limits))
    recall = (table !)

indexed :: [a] -> (Int, Array Int a)
indexed xs = (length xs, listArray (0, length xs - 1) xs)

diff :: Eq a => [a] -> [a] -> [Edit a]
diff old new = snd (memoise ((0, 0), (m, n)) step (0, 0))
  where
    (m, a) = indexed old
    (n, b) = indexed new
    step go (i, j)
      | i == m = (n - j, map Insert (drop j new))
      | j == n = (m - i, map Delete (drop i old))
      | a ! i == b ! j = (Keep (a ! i) :) <$> go (i + 1, j + 1)
      | fst deleted <= fst inserted = pay (Delete (a ! i)) deleted
      | otherwise = pay (Insert (b ! j)) inserted
      where deleted = go (i + 1, j)
            inserted = go (i, j + 1)
    pay edit (cost, edits) = (cost + 1, edit : edits)

distance :: Eq a => [a] -> [a] -> Int
distance xs ys = last (foldl row [0 .. length xs] ys)
  where
    row above@(corner : rest) y = scanl cell (corner + 1) (zip3 xs above rest)
      where cell before (x, diagonal, up) = minimum [up + 1, before + 1, diagonal + fromEnum (x /= y)]

data Item = Item { label :: String, weight, worth :: Int }

knapsack :: Int -> [Item] -> (Int, [String])
knapsack capacity goods = memoise ((0, 0), (count, capacity)) best (0, capacity)
  where
    (count, shelf) = indexed goods
    best go (i, room)
      | i == count = (0, [])
      | otherwise = maximumBy (\p q -> compare (fst p) (fst q)) (go (i + 1, room) : taken)
      where
        Item { label = name, weight = w, worth = v } = shelf ! i
        taken = [(total + v, name : names) | w <= room, let (total, names) = go (i + 1, room - w)]

main :: IO ()
main = do
  writeFile "old.txt" (unlines ["module A where", "import B", "f = 1", "g = 2", "h = 3"])
  writeFile "new.txt" (unlines ["module A where", "f = 1", "g = 20", "h = 3", "i = 4"])
  [old, new] <- mapM (fmap lines . readFile) ["old.txt", "new.txt"]
  let marked (Keep l) = ' ' : l
      marked (Insert l) = '+' : l
      marked (Delete l) = '-' : l
  putStr (unlines (map marked (diff old new)))
  putStrLn [c | Keep c <- diff "the spineless machine" "a tagless marine"]
  print (zipWith distance ["kitten", "", "intention"] ["sitting", "abc", "execution"])
  let labels = words "map compass water bread tent rope lamp"
  print (knapsack 20 (zipWith3 Item labels [1, 2, 9, 4, 11, 5, 3] [15, 9, 20, 16, 25, 7, 6]))
