{-# LANGUAGE BangPatterns #-}
-- Search: the lazy list of all ways to place twelve queens.

safe :: Int -> Int -> [Int] -> Bool
safe !column !distance (q : rest) =
  let gap = column - q in gap /= 0 && gap /= distance && gap + distance /= 0 && safe column (distance + 1) rest
safe _ _ [] = True

extend :: Int -> Int -> [[Int]] -> [[Int]]
extend !size !column boards@(board : rest)
  | column > size = extend size 1 rest
  | safe column 1 board = (column : board) : extend size (column + 1) boards
  | otherwise = extend size (column + 1) boards
extend _ _ [] = []

solutions :: Int -> Int -> [[Int]]
solutions _ 0 = [[]]
solutions size rows = extend size 1 (solutions size (rows - 1))

main :: IO ()
main = putStrLn ("Int# " ++ show (length (solutions 12 12)) ++ "#")
