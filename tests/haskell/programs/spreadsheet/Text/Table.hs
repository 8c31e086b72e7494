module Text.Table where

import Data.List (intercalate, transpose)

splitOn :: Eq a => a -> [a] -> [[a]]
splitOn separator xs = case break (== separator) xs of
  (field, _ : rest) -> field : splitOn separator rest
  (field, []) -> [field]

render :: [[String]] -> String
render rows = unlines (heading : map (\c -> if c == '|' then '+' else '-') heading : body)
  where
    heading : body = map (intercalate " | " . zipWith pad widths) rows
    widths = map (maximum . map length) (transpose rows)
    pad n s = replicate (n - length s) ' ' ++ s
