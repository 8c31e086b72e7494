-- Dates as an instance of `Enum`, and a calendar laid out in blocks of text.
import Data.Ix
import Data.List

data Month = January | February | March | April | May | June | July | August | September | October | November | December
  deriving (Eq, Ord, Enum, Bounded, Ix, Show, Read)

data Weekday = Monday | Tuesday | Wednesday | Thursday | Friday | Saturday | Sunday
  deriving (Eq, Enum, Bounded, Show)

data Date = Date { year :: Int, month :: Month, day :: Int } deriving (Eq, Ord, Read)

instance Show Date where
  show (Date y m d) = unwords [show d, take 3 (show m), show y]

instance Enum Date where
  fromEnum (Date y m d) = daysBefore y + sum [monthLength y earlier | earlier <- init [January .. m]] + d - 1
  toEnum n = settle January (n - daysBefore y)
    where
      y = until ((> n) . daysBefore . succ) succ (n `div` 366)
      settle m rest | rest < monthLength y m = Date y m (rest + 1)
                    | otherwise = settle (succ m) (rest - monthLength y m)

daysBefore :: Int -> Int
daysBefore y = let p = y - 1 in 365 * p + p `div` 4 - p `div` 100 + p `div` 400

monthLength :: Int -> Month -> Int
monthLength y February
  | y `mod` 4 == 0, y `mod` 100 /= 0 || y `mod` 400 == 0 = 29
  | otherwise = 28
monthLength _ m = if m `elem` [April, June, September, November] then 30 else 31

weekday :: Date -> Weekday
weekday = toEnum . (`mod` 7) . fromEnum

easter :: Int -> Date
easter y = Date y (toEnum (m - 1)) (d + 1)
  where
    golden = y `mod` 19
    (century, rest) = y `divMod` 100
    moon = (19 * golden + century - century `div` 4 - (century - (century + 8) `div` 25 + 1) `div` 3 + 15) `mod` 30
    sunday = (32 + 2 * (century `mod` 4) + 2 * (rest `div` 4) - moon - rest `mod` 4) `mod` 7
    (m, d) = (moon + sunday - 7 * ((golden + 11 * moon + 22 * sunday) `div` 451) + 114) `divMod` 31

page :: Int -> Month -> [String]
page y m = map (take 20 . (++ repeat ' ')) (centre (show m ++ " " ++ show y) : heading : take 6 weeks)
  where
    centre s = replicate ((20 - length s) `div` 2) ' ' ++ s
    heading = unwords [take 2 (show w) | w <- [minBound :: Weekday ..]]
    blanks = replicate (fromEnum (weekday (Date y m 1))) "  "
    numbers = [[' ' | d < 10] ++ show d | d <- [1 .. monthLength y m]]
    weeks = unfoldr (\cells -> Just (unwords (take 7 cells), drop 7 cells)) (blanks ++ numbers)

main :: IO ()
main = do
  mapM_ (putStrLn . dropWhileEnd (== ' ') . intercalate "   ") (transpose (map (page 2024) (range (January, March))))
  print [Date 1900 February 27 .. Date 1900 March 2]
  print (take 4 [Date 1999 December 25, Date 2000 January 8 ..])
  print [(date, weekday date) | date <- map easter [2000, 2019, 2038]]
  print [m | m <- [minBound ..], weekday (Date 2026 m 13) == Friday]
  print (fromEnum (read "Date {year = 2000, month = January, day = 1}" :: Date) - fromEnum (Date 1970 January 1))
