-- A small tool: group and summarise a CSV file, with options from the command line and monoids for the statistics.
{-# LANGUAGE DerivingStrategies, ExistentialQuantification, NamedFieldPuns, RecordWildCards, TupleSections #-}
{-# LANGUAGE BangPatterns #-}
module Main (main) where

import Control.Monad (forM_, unless, when)
import Data.Bifunctor (first)
import Data.Either (partitionEithers)
import Data.List (elemIndex, foldl', intercalate, sortOn, transpose)
import qualified Data.Map.Strict as Map
import Data.Ord (Down (Down))
import Data.Semigroup hiding (Option)
import qualified Data.Set as Set
import Numeric (showEFloat, showFFloat)
import System.Console.GetOpt
import System.Environment (getArgs)
import System.Exit (exitFailure)
import System.IO (hPutStr, stderr)
import Text.Printf (hPrintf, printf)
import Text.Read (readMaybe)

data Options = Options
  { optGroup   :: String
  , optValue   :: String
  , optTop     :: Maybe Int
  , optVerbose :: Bool
  } deriving stock (Show)

defaults :: Options
defaults = Options { optGroup = "name", optValue = "value", optTop = Nothing, optVerbose = False }

options :: [OptDescr (Options -> Options)]
options =
  [ Option "g" ["group"]   (ReqArg (\c o -> o { optGroup = c }) "COLUMN") "the column to group by"
  , Option "s" ["sum"]     (ReqArg (\c o -> o { optValue = c }) "COLUMN") "the column to summarise"
  , Option "n" ["top"]     (OptArg (\n o -> o { optTop = maybe (Just 3) readMaybe n }) "N") "only the largest groups"
  , Option "v" ["verbose"] (NoArg (\o -> o { optVerbose = True })) "show the settings"
  ]

-- | Splits one line into fields. Quotes protect commas, and two quotes stand for one.
fields :: String -> [String]
fields = unquoted ""
  where
    unquoted acc []          = [reverse acc]
    unquoted acc (',' : cs)  = reverse acc : unquoted "" cs
    unquoted ""  ('"' : cs)  = quoted "" cs
    unquoted acc (c : cs)    = unquoted (c : acc) cs
    quoted acc ('"':'"':cs)  = quoted ('"' : acc) cs
    quoted acc ('"' : cs)    = unquoted acc cs
    quoted acc (c : cs)      = quoted (c : acc) cs
    quoted acc []            = [reverse acc]

-- | A strict left fold that can be combined with others and still make one pass.
data Fold a b = forall s. Fold (s -> a -> s) s (s -> b)

data Pair a b = Pair !a !b

instance Functor (Fold a) where
  fmap f (Fold step start done) = Fold step start (f . done)

instance Applicative (Fold a) where
  pure b = Fold const () (const b)
  Fold f s p <*> Fold g t q =
    Fold (\(Pair x y) a -> Pair (f x a) (g y a)) (Pair s t) (\(Pair x y) -> p x (q y))

runFold :: Foldable t => Fold a b -> t a -> b
runFold (Fold step start done) = done . foldl' step start

monoidal :: Monoid m => (a -> m) -> (m -> b) -> Fold a b
monoidal into = Fold (\ !m a -> m <> into a) mempty

grouped :: Ord k => Fold a b -> Fold (k, a) (Map.Map k b)
grouped (Fold step start done) = Fold add Map.empty (fmap done)
  where add m (k, a) = Map.alter (Just . (`step` a) . maybe start id) k m

data Summary = Summary
  { count, distinct :: !Int
  , total, squares  :: !Double
  , extremes        :: Maybe (Min Double, Max Double, First Double, Last Double)
  }

summary :: Fold Double Summary
summary = Summary
  <$> monoidal (const 1) getSum
  <*> monoidal Set.singleton Set.size
  <*> monoidal Sum getSum
  <*> monoidal (Sum . (^ (2 :: Int))) getSum
  <*> monoidal (\x -> Just (Min x, Max x, First x, Last x)) id

row :: String -> Summary -> [String]
row name Summary{..} =
  [name, show count, show distinct, printf "%.2f" total, showFFloat (Just 1) mean "", showEFloat (Just 2) spread ""]
    ++ foldMap (\(Min lo, Max hi, First a, Last z) -> [printf "%g" lo, show hi, printf "%+.1f%%" (100 * (z - a) / a)]) extremes
  where
    mean   = total / fromIntegral count
    spread = sqrt (max 0 (squares / fromIntegral count - mean * mean))

table :: [[String]] -> String
table rows = unlines (top : intercalate "-+-" (map (`replicate` '-') widths) : rest)
  where
    widths = map (maximum . map length) (transpose rows)
    top : rest = map (intercalate " | " . zipWith3 printf ("%-*s" : repeat "%*s") widths) rows

main :: IO ()
main = do
  (changes, extra, errors) <- getOpt Permute options <$> getArgs
  unless (null errors && null extra) $ do
    hPutStr stderr (concat errors ++ usageInfo "usage: csv-report [OPTION...]" options)
    exitFailure
  let opts@Options{optGroup, optValue, optTop} = foldl (flip id) defaults changes
  when (optVerbose opts) $ print opts >> putStr (usageInfo "options:" options)
  header : records <- map fields . lines <$> getContents
  Just [g, v] <- return (traverse (`elemIndex` header) [optGroup, optValue])
  let sample r
        | length r /= length header = Left (printf "%d fields" (length r))
        | otherwise = maybe (Left ("not a number: " ++ r !! v)) (Right . (r !! g,)) (readMaybe (r !! v))
      (bad, good) = partitionEithers [first (n,) (sample r) | (n, r) <- zip [2 :: Int ..] records]
      groups = sortOn (Down . total . snd) (Map.toList (runFold (grouped summary) good))
  forM_ bad $ uncurry (hPrintf stderr "line %d: %s\n")
  putStr . table $
    (optGroup : words "n distinct total mean spread min max change")
      : map (uncurry row) (maybe id take optTop groups)
      ++ [row "(all)" (runFold summary (map snd good))]
