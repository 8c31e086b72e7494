-- `interact` reads and writes UTF-8.
import Data.Char

main = interact (unlines . zipWith number [1 ..] . lines)
  where number n line = show n ++ " " ++ show (length line) ++ " " ++ map toUpper (reverse line)
