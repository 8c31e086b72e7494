-- Sudoku by pruning the choices, and guessing in the cell that has fewest.
import Data.List

type Matrix a = [[a]]
type Grid = Matrix Char
type Choices = String

chunks :: Int -> [a] -> [[a]]
chunks n = unfoldr (\xs -> if null xs then Nothing else Just (splitAt n xs))

rows, columns, boxes :: Matrix a -> Matrix a
rows = id
columns = transpose
boxes = map concat . concatMap transpose . chunks 3 . map (chunks 3)

single :: [a] -> Bool
single [_] = True
single _ = False

choices :: Grid -> Matrix Choices
choices = map (map options)
  where options '.' = ['1' .. '9']
        options c = [c]

prune :: Matrix Choices -> Matrix Choices
prune = by boxes . by columns . by rows
  where
    by view = view . map reduce . view
    reduce row = [if single cell then cell else filter (`notElem` fixed) cell | cell <- row]
      where fixed = [c | [c] <- row]

settle :: Eq a => (a -> a) -> a -> a
settle f x | x == x' = x
           | otherwise = settle f x'
  where x' = f x

blocked :: Matrix Choices -> Bool
blocked m = any (any null) m || or [clash row | view <- [rows, columns, boxes], row <- view m]
  where clash row = let fixed = concat (filter single row) in nub fixed /= fixed

guesses :: Matrix Choices -> [Matrix Choices]
guesses m = [chunks 9 (before ++ [c] : after) | c <- cell]
  where
    cells = concat m
    fewest = minimum [length c | c <- cells, not (single c)]
    (before, cell : after) = break ((== fewest) . length) cells

solve :: Grid -> [Grid]
solve = search . choices
  where
    search m0
      | blocked m = []
      | all (all single) m = [map concat m]
      | otherwise = concatMap search (guesses m)
      where m = settle prune m0

display :: Grid -> String
display = unlines . intercalate ["---+---+---"] . chunks 3 . map (intercalate "|" . chunks 3)

main :: IO ()
main = mapM_ (putStrLn . display) . take 2 . solve $
  [ "53..7..1.", "6..195...", ".98....6.", "8...6...3"
  , "4..8.3..1", "7...2...6", ".6....28.", "...419..5", "3...8..79" ]
