-- A file named by an argument is read from the current folder.
import System.Environment

main = do
  [path] <- getArgs
  rows <- map words . lines <$> readFile path
  print (sum [read price * read count | [_, price, count] <- rows] :: Double)
