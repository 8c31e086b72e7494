-- Text.Printf: each letter on its types, seeded combinations of flags, and all the kinds of result.
import Control.Monad
import Data.Int
import Data.List (foldl')
import Data.Word
import Numeric.Natural
import System.IO
import Text.Printf

randoms :: Int -> [Int]
randoms seed = map (`div` 65536) (tail (iterate (\n -> (n * 1103515245 + 12345) `mod` 2147483648) seed))

digest :: String -> Int
digest = foldl' (\total c -> (total * 31 + fromEnum c) `mod` 1000000007) 7

-- Fields that end in one of the letters, with any flags, width and precision.
fields :: String -> [Int] -> [String]
fields letters (a : b : c : d : rest) =
  concat ["%", flags, pick ["", "1", "7", "12"] b, pick ["", "", ".", ".1", ".4"] c, [pick letters d]]
    : fields letters rest
  where
    flags = [flag | (flag, bit) <- zip "-0+ #" (iterate (* 2) 1), odd (a `div` bit)]
    pick choices n = choices !! (n `mod` length choices)

seeded :: PrintfArg a => String -> [a] -> Int
seeded letters values = digest (concat (zipWith printf (take 80 (fields letters (randoms 1))) (cycle values)))

table :: PrintfArg a => String -> [a] -> IO ()
table formats values = forM_ (words formats) $ \format ->
  putStrLn (format ++ concatMap (printf (" [" ++ format ++ "]")) values)

main :: IO ()
main = do
  table "%d %5i %-5v %05d %+d %.3d %.0d %08.3d %u %#x %#06X %#o %#.4o %hhb %hx %lu" [0, 42, -7 :: Int]
  table "%d %#llx" [2 ^ 70, -1 :: Integer] >> table "%v %#hx" [2 ^ 64 :: Natural]
  table "%x" [-1, minBound :: Int8] >> table "%d %o" [maxBound :: Word64]
  table "%f %.0f %#.0f %.2f %+09.1f %-7.1F %e %.2E %g %.3g %v"
    [0, -0.0, 0.05, 2.5, -99.995, 1e7, 1 / 0, 0 / 0 :: Double]
  table "%f %.10f %e" [0.1, 16777216 :: Float]
  table "%s %5v %-5s %05s %.2s" ["", "abc"] >> table "%c %3v %-3c %d %#x" "a" >> table "%c" [65 :: Word8]
  print [seeded "diuxXob" [0, 1, -1, 255, minBound, maxBound, 1234 :: Int], seeded "duxob" [0, -128, 127 :: Int8]]
  print (seeded "efgEFG" [0, 0.5, -1.25, 0.0999, 9.9996, 1e21, -1e-7, 1234.5678, 1 / 3 :: Double])
  print (seeded "sv" ["", "abcde"])
  printf "[%*d] [%*d] [%.*f] " (4 :: Int) 'a' (-4 :: Integer) 'b' (1 :: Int) (pi :: Float)
  printf "[%*.*s] 100%%\n" (3 :: Int) (1 :: Int) "xy"
  hPrintf stdout "no arguments\n"
  hPrintf stdout "%s and % d\n" "handles" (3 :: Int16)
  mapM (printf "%d,") [1, 2 :: Int] >>= print
  let line = printf "%-6s|%4d\n" :: String -> Word32 -> IO ()
  zipWithM_ line ["one", "twelve"] [1, 12]
  putStrLn (take 12 (printf "lazy %s%d" (cycle "ab") (undefined :: Int)))
