-- Measures show, read and printf: orders are saved as text, loaded again, and laid out in invoices and reports.
module Main (main) where

import Control.Monad
import Data.List (foldl', intercalate)
import Data.Maybe (mapMaybe)
import Numeric (readHex, showFFloat, showHex)
import Text.Printf
import Text.Read (readMaybe)

data Status = Open | Shipped Int | Returned {reason :: String, refund :: Maybe Double}
  deriving (Eq, Show, Read)

data Item = Item {label :: String, quantity :: Int, price :: Double}
  deriving (Eq, Show, Read)

data Order = Order {number :: Integer, placed :: (Int, Int, Int), status :: Status, items :: [Item]}
  deriving (Eq, Show, Read)

data Formula = Constant Int | Variable Char | Formula :+: Formula | Formula :*: Formula | Negated Formula
  deriving (Eq, Show, Read)

infixl 6 :+:
infixl 7 :*:

randoms :: Int -> [Int]
randoms seed = map (`div` 256) (tail (iterate next seed))
  where
    next n = (n * 1103515245 + 12345) `mod` 2147483648

goods :: [String]
goods = ["bolt", "washer", "hinge", "3\" nail", "bracket", "caf\233 table", "spring", "gasket"]

order :: Int -> Order
order seed = Order (toInteger a * 1000003) (2000 + b `mod` 25, 1 + b `mod` 12, 1 + c `mod` 28) state contents
  where
    a : b : c : rest = randoms seed
    contents = map item (take (1 + a `mod` 5) rest)
    item n = Item (goods !! (n `mod` length goods)) (1 + n `mod` 37) (fromIntegral (n `mod` 99991) / 100)
    state = case c `mod` 4 of
      0 -> Open
      1 -> Returned "wrong size" (if even b then Just (fromIntegral (-b) / 7) else Nothing)
      _ -> Shipped (b `mod` 10)

formula :: Int -> Int -> Formula
formula depth seed
  | depth == 0 = if even a then Constant (b `mod` 200 - 100) else Variable (toEnum (97 + b `mod` 26))
  | otherwise = case a `mod` 5 of
      0 -> Negated left
      1 -> left :*: right
      _ -> left :+: right
  where
    a : b : c : _ = randoms seed
    left = formula (depth - 1) b
    right = formula (depth - 1) c

amount :: Item -> Double
amount item = fromIntegral (quantity item) * price item

invoice :: Order -> [String]
invoice (Order n (year, month, day) state contents) = heading : zipWith line [1 :: Int ..] contents ++ [footer]
  where
    heading = printf "Invoice %014d of %04d-%02d-%02d (%s)" n year month day (show state)
    line position item =
      printf "%2d. %-12s %3d x %7.2f = %9.2f" position (label item) (quantity item) (price item) (amount item)
    footer = printf "%40s" ("total " ++ showFFloat (Just 2) (sum (map amount contents)) "")

-- A row of numbers as text, and the sum of the numbers in such a row.
toRow :: [Int] -> String
toRow = unwords . map show

rowTotal :: String -> Int
rowTotal = sum . map read . words

measurements :: Int -> [Double]
measurements seed = [sqrt (fromIntegral n) * 10 ^^ (n `mod` 13 - 6) | n <- randoms seed]

hexDump :: Int -> [Int] -> String
hexDump offset bytes = printf "%08x  %s  |%s|" offset (unwords (map (printf "%02x") bytes)) (map visible bytes)
  where
    visible byte = if byte >= 32 && byte < 127 then toEnum byte else '.' :: Char

checksum :: String -> Int
checksum = foldl' (\total c -> (total * 31 + fromEnum c) `mod` 1000000007) 0

report :: String -> [String] -> IO ()
report name texts = printf "%-12s %10d\n" name (checksum (unlines texts))

main :: IO ()
main = do
  let saved = map (show . order) [1 .. 500]
      loaded = map read saved :: [Order]
  printf "%d orders worth %.2f\n" (length loaded) (sum [amount item | o <- loaded, item <- items o])
  print (loaded == map order [1 .. 500])
  report "shown" (map (show . order) [1 .. 5000])
  report "invoices" (concatMap (invoice . order) [1 .. 3000])
  let formulas = map (formula 3) [1 .. 150]
  print (map (read . show) formulas == formulas)
  print (sum [rowTotal (toRow (map (subtract 4000000) (take 20 (randoms seed)))) | seed <- [1 .. 1500]])
  let samples = take 4000 (measurements 1)
      parsed = mapMaybe readMaybe ("n/a" : map show samples) :: [Double]
  print (parsed == samples)
  report "science" [printf "%12.4e %g %+.6f" x x (log x) | x <- take 4000 (measurements 2)]
  report "dump" [hexDump (16 * row) (map (`mod` 256) (take 16 (randoms row))) | row <- [0 .. 2000]]
  print (sum [n | x <- take 10000 (randoms 3), (n, "") <- readHex (showHex x "")] :: Int)
  print (sum (map sum (read (show [take 10 (randoms seed) | seed <- [1 .. 1000]]) :: [[Int]])))
  forM_ (take 5 loaded) $ \o ->
    printf "%-14d %5.1f%% %s\n" (number o) (share o) (intercalate ", " (map label (items o)))
  where
    share o = 100 * maximum (map amount (items o)) / sum (map amount (items o))
