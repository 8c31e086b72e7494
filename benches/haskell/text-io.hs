-- Measures text in and out: writes a log file, reads it back with lines, words and read, and prints reports on it.
module Main (main) where

import Control.Monad
import Data.Array
import Data.Char (isAlpha, toLower, toUpper)
import Data.List (intercalate, isSuffixOf)
import Numeric (readHex, showHex)
import System.IO

data Method = Get | Put | Post | Delete
  deriving (Show, Read, Eq, Ord, Enum, Bounded, Ix)

data Entry = Entry
  { time :: Int,
    address :: [Int],
    method :: Method,
    path :: String,
    status :: Int,
    session :: Int,
    remark :: [String]
  }

logFile :: FilePath
logFile = "text-io.log"

vocabulary :: [String]
vocabulary =
  words "Cache miss, retry after the upstream timed out; User signed in from a new device. Slow query (no index)"

randoms :: Int -> [Int]
randoms = drop 2 . iterate (\seed -> seed * 48271 `mod` 2147483647)

pick :: [a] -> Int -> a
pick choices r = choices !! (r `mod` length choices)

entries :: Int -> [Int] -> [Entry]
entries now (a : b : c : d : more) = entry : entries (now + a `mod` 9) (drop 12 more)
  where
    entry =
      Entry
        { time = now,
          address = [10, a `mod` 4, b `mod` 256, c `mod` 256],
          method = pick [Get, Get, Get, Put, Post, Post, Delete] b,
          path = '/' : pick ["shop", "help", "account"] c ++ "/page" ++ show (d `mod` 500) ++ pick [".html", ".png"] a,
          status = pick [200, 200, 200, 200, 301, 404, 500] d,
          session = a,
          remark = map (pick vocabulary) (take (4 + c `mod` 9) more)
        }
entries _ _ = []

format :: Entry -> String
format entry =
  unwords $
    [show (time entry), dotted (address entry), show (method entry), path entry, show (status entry)]
      ++ showHex (session entry) ""
      : remark entry

dotted :: [Int] -> String
dotted = intercalate "." . map show

splitOn :: Char -> String -> [String]
splitOn separator text = case break (== separator) text of
  (piece, []) -> [piece]
  (piece, _ : rest) -> piece : splitOn separator rest

parse :: String -> Entry
parse line = case words line of
  t : a : m : p : s : key : rest
    | [(k, "")] <- readHex key -> Entry (read t) (map read (splitOn '.' a)) (read m) p (read s) k rest
  _ -> error ("bad line: " ++ line)

padLeft :: Char -> Int -> String -> String
padLeft filler width text = replicate (width - length text) filler ++ text

padRight :: Int -> String -> String
padRight width text = text ++ replicate (width - length text) ' '

clock :: Int -> String
clock t = intercalate ":" [padLeft '0' 2 (show part) | part <- [t `div` 3600 `mod` 24, t `div` 60 `mod` 60, t `mod` 60]]

row :: Entry -> String
row entry =
  intercalate
    " | "
    [ clock (time entry),
      padLeft ' ' 12 (dotted (address entry)),
      padRight 6 (map toUpper (show (method entry))),
      padRight 22 (path entry),
      padLeft ' ' 10 (show (session entry))
    ]

wrap :: Int -> [String] -> [String]
wrap _ [] = []
wrap width (first : others) = go (length first) [first] others
  where
    go used line (word : rest)
      | used + 1 + length word <= width = go (used + 1 + length word) (word : line) rest
    go _ line rest = unwords (reverse line) : wrap width rest

countLines :: Handle -> Int -> Int -> IO (Int, Int)
countLines handle count characters = do
  finished <- hIsEOF handle
  if finished
    then return (count, characters)
    else do
      line <- hGetLine handle
      (countLines handle $! count + 1) $! characters + length line

readLog :: IO [Entry]
readLog = map parse . lines <$> readFile logFile

main :: IO ()
main = do
  withFile logFile WriteMode $ \handle -> mapM_ (hPutStrLn handle . format) (take 14000 (entries 0 (randoms 1)))
  print =<< withFile logFile ReadMode (\handle -> countLines handle 0 0)
  pages <- filter ((".html" `isSuffixOf`) . path) <$> readLog
  forM_ pages $ \entry -> when (status entry >= 300) (putStrLn (row entry))
  putStr . unlines . wrap 72 . map (map toLower . filter isAlpha) . concatMap remark =<< readLog
  counts <- accumArray (+) (0 :: Int) (minBound, maxBound) . map (\entry -> (method entry, 1)) <$> readLog
  forM_ (assocs counts) $ \(verb, count) ->
    putStrLn (padRight 7 (show verb) ++ padLeft ' ' 6 (show count) ++ " " ++ replicate (count `div` 200) '#')
