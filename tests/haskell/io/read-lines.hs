-- `getChar`, `readLn` and `getLine`, up to the end of the input and past it.
import Control.Monad
import System.IO

main = do
  c <- getChar
  n <- readLn
  rows <- replicateM n (map read . words <$> getLine)
  print (c, map sum rows :: [Int])
  pair <- readLn :: IO (Double, String)
  print pair
  isEOF >>= print
  getLine >>= putStrLn
