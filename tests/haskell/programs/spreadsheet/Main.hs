-- A spreadsheet in several modules: a parser, cells that refer to each other lazily, and a table.
module Main (main) where

import Sheet
import qualified Text.Table as Table

main :: IO ()
main = do
  sheet <- fromRows . map (Table.splitOn ';') . lines <$> readFile "budget.csv"
  putStr (Table.render (map (map display) (toRows (evaluate sheet))))
