-- Long output is written as it is made, and read back as it is needed.
import System.Environment (getArgs)
import System.IO

main :: IO ()
main = do
  [n] <- map read <$> getArgs
  withFile "lazy-output.txt" WriteMode $ \handle -> hPutStr handle . unlines $ map show [1 .. n :: Int]
  putStr . unlines . filter (all (== '7')) . lines =<< readFile "lazy-output.txt"
