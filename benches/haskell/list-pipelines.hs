-- Measures everyday list code: comprehensions, map, filter, zip, sort and group in the reports of a shop.
module Main (main) where

import Data.Char (toUpper)
import Data.Function (on)
import Data.List
import Data.Ord (Down (..), comparing)

data Region = North | East | South | West
  deriving (Eq, Ord, Show, Enum, Bounded)

data Sale = Sale
  { day :: Int,
    customer :: Int,
    region :: Region,
    item :: String,
    quantity :: Int,
    price :: Int
  }

catalogue :: [(String, Int)]
catalogue = zip [colour ++ " " ++ thing | colour <- colours, thing <- things] (cycle [250, 1199, 475, 3050, 899, 120])
  where
    colours = words "red green blue black white"
    things = words "kettle lamp mug chair towel pencil clock"

randoms :: Int -> [Int]
randoms = drop 2 . iterate (\seed -> seed * 48271 `mod` 2147483647)

chunksOf :: Int -> [a] -> [[a]]
chunksOf n = takeWhile (not . null) . map (take n) . iterate (drop n)

sales :: Int -> [Sale]
sales year =
  [ Sale (a `mod` 365) who (toEnum (who `mod` 4)) name (1 + d `mod` 5) cost
    | [a, b, c, d] <- take 4000 (chunksOf 4 (randoms year)),
      let who = b `mod` 300,
      let (name, cost) = catalogue !! (c `mod` length catalogue)
  ]

revenue :: Sale -> Int
revenue sale = quantity sale * price sale

groupOn :: Ord k => (a -> k) -> [a] -> [(k, [a])]
groupOn key = map (\xs -> (key (head xs), xs)) . groupBy ((==) `on` key) . sortBy (comparing key)

totalsBy :: Ord k => (Sale -> k) -> [Sale] -> [(k, Int)]
totalsBy key = map (fmap (sum . map revenue)) . groupOn key

top :: Int -> [(k, Int)] -> [(k, Int)]
top n = take n . sortOn (Down . snd)

frequencies :: Ord a => [a] -> [(a, Int)]
frequencies = map (\xs -> (head xs, length xs)) . group . sort

windows :: Int -> [a] -> [[a]]
windows n xs = zipWith const (map (take n) (tails xs)) (drop (n - 1) xs)

bestMonth :: [Int] -> (Int, Int)
bestMonth daily = maximumBy (comparing snd) (zip [0 ..] (map sum (windows 30 daily)))

longestRise :: [Int] -> Int
longestRise daily = maximum (0 : [length run | run@(True : _) <- group (zipWith (<) daily (drop 1 daily))])

quartiles :: [Int] -> [Int]
quartiles xs = [sorted !! (length xs * k `div` 4) | k <- [1, 2, 3]]
  where
    sorted = sort xs

-- How many of the best customers bring half of the revenue.
concentration :: [Sale] -> Int
concentration records = length (takeWhile (< sum spent `div` 2) (scanl (+) 0 spent))
  where
    spent = sortBy (flip compare) (map snd (totalsBy customer records))

boughtTogether :: [Sale] -> [((String, String), Int)]
boughtTogether records =
  top 1 . frequencies $
    [ (a, b)
      | (_, basket) <- groupOn (\sale -> (customer sale, day sale `div` 92)) records,
        a : others <- tails (sort (nub (map item basket))),
        b <- others
    ]

lapsed :: [Sale] -> [Int]
lapsed records = nub (map customer early) \\ nub (map customer late)
  where
    (early, late) = partition ((< 300) . day) records

-- The ways to spend all but a little of a voucher on three different things.
voucherChoices :: Int -> Int
voucherChoices amount =
  length
    [ ()
      | (_, a) : afterA <- tails catalogue,
        (_, b) : afterB <- tails afterA,
        (_, c) <- afterB,
        count <- [1 .. 5],
        let change = amount - (a + b + count * c),
        change >= 0 && change < 100
    ]

-- The most days that any customer stayed away between two visits.
longestAbsence :: [Sale] -> Int
longestAbsence = maximum . concatMap (gaps . sort . map day . snd) . groupOn customer
  where
    gaps days = zipWith (-) (drop 1 days) days

table :: [[String]] -> [String]
table rows = map (dropWhileEnd (== ' ') . intercalate "  " . zipWith pad widths) rows
  where
    widths = map (maximum . map length) (transpose rows)
    pad width cell = take width (cell ++ repeat ' ')

report :: Int -> [String]
report year =
  [ show year,
    unwords [map toUpper (take 1 (show r)) ++ show (total `div` 100000) | (r, total) <- totalsBy region records],
    concatMap fst (top 1 (totalsBy item (filter (("blue" `isPrefixOf`) . item) records))),
    show (fst (bestMonth daily), longestRise daily),
    show (quartiles (map revenue records)),
    show (concentration records, length (lapsed records), longestAbsence records, voucherChoices year),
    concat [a ++ " + " ++ b | ((a, b), _) <- boughtTogether records]
  ]
  where
    records = sales year
    daily = map snd (totalsBy day records)

main :: IO ()
main = mapM_ (putStr . unlines . table . map report) (chunksOf 4 [2001 .. 2012])
