-- The same closed read gives new contents each time round a loop.
import Control.Monad
import System.IO

checksum :: IO Int
checksum = readFile "numbers.txt" >>= \text -> return $! sum (map read (lines text))

main :: IO ()
main = do
  forM_ [1 .. 4] $ \n -> writeFile "numbers.txt" (unlines (map show [1 .. n * 3 :: Int])) >> checksum >>= print
  replicateM_ 3 (appendFile "numbers.txt" "100\n" >> checksum >>= print)
  withFile "numbers.txt" ReadMode $ \handle -> do
    replicateM 4 (length . words . concat <$> replicateM 2 ((++ " x ") <$> hGetLine handle)) >>= print
    forM [1, 2] (\k -> (* k) . read <$> hGetLine handle) >>= \xs -> print (xs :: [Int])
    rest <- hGetContents handle
    forM_ [1 .. 3] (\k -> print (k, length (lines rest)))
  handle <- openFile "numbers.txt" ReadMode
  text <- hGetContents handle
  putStrLn (take 1 text)
  hClose handle
