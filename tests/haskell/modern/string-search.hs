-- A contest entry: suffix arrays, the Z function, and a lazily tied Aho-Corasick automaton.
{-# LANGUAGE FlexibleContexts, ParallelListComp #-}
module Main where

import Control.Monad (forM_, when, foldM_)
import Data.Array.IArray
import Data.Array.MArray
import Data.Array.ST (runSTUArray, runSTArray)
import Data.Array.Unboxed (UArray)
import Data.Containers.ListUtils (nubOrd)
import Data.Function (on)
import Data.List (groupBy, sortOn, maximumBy, scanl')
import qualified Data.Map.Lazy as Map
import Data.Maybe (fromMaybe)
import Data.Ord (comparing)
import Data.Word (Word64)
import Numeric (showHex)

type Text = UArray Int Char
type Ints = UArray Int Int

pack :: String -> Text
pack s = listArray (0, length s - 1) s

len :: (IArray a e) => a Int e -> Int
len = rangeSize . bounds

-- Prefix doubling.
suffixArray :: Text -> Ints
suffixArray s = go 1 (amap fromEnum s)
  where
    n = len s
    go :: Int -> Ints -> Ints
    go k rank
      | length classes == n = listArray (0, n - 1) (concat classes)
      | otherwise = go (2 * k) (array (0, n - 1) [(i, r) | (r, is) <- zip [0 ..] classes, i <- is])
      where
        key i = (rank ! i, if i + k < n then rank ! (i + k) else -1)
        classes = groupBy ((==) `on` key) (sortOn key (indices s))

common :: Text -> Int -> Int -> Int -> Int
common s i j = until (\h -> max i j + h >= len s || s ! (i + h) /= s ! (j + h)) succ

-- Kasai's algorithm.
lcpArray :: Text -> Ints -> Ints
lcpArray s sa = runSTUArray $ do
    lcp <- newArray (bounds sa) 0
    let visit h i
          | r == 0 = return 0
          | otherwise = do
              let h' = common s i (sa ! (r - 1)) h
              writeArray lcp r h'
              return (max 0 (h' - 1))
          where r = rank ! i
    foldM_ visit 0 (indices s)
    return lcp
  where
    rank = array (bounds sa) [(p, r) | (r, p) <- assocs sa] :: Ints

zFunction :: Text -> Ints
zFunction s = runSTUArray $ do
  z <- newListArray (bounds s) (len s : repeat 0)
  let loop i l r = when (i < len s) $ do
        known <- if i < r then min (r - i) <$> readArray z (i - l) else pure 0
        let k = common s 0 i known
        writeArray z i k
        if i + k > r then loop (i + 1) i (i + k) else loop (i + 1) l r
  loop 1 0 0
  pure z

buckets :: Text -> Array Char [Int]
buckets s = runSTArray $ do
  b <- newArray ('a', 'z') []
  forM_ (reverse (assocs s)) $ \(i, c) -> readArray b c >>= writeArray b c . (i :)
  return b

data Node = Node { edges :: Map.Map Char Node, fallback :: Maybe Node, found :: [String] }

automaton :: [String] -> Node
automaton patterns = root
  where
    root = grow Nothing [(p, p) | p <- nubOrd patterns]
    grow back rests = Node children back ([p | ("", p) <- rests] ++ foldMap found back)
      where
        children = Map.mapWithKey child (Map.fromListWith (++) [(c, [(cs, p)]) | (c : cs, p) <- rests])
        child c = grow (Just (maybe root (`advance` c) back))

advance :: Node -> Char -> Node
advance node c = fromMaybe (maybe node (`advance` c) (fallback node)) (Map.lookup c (edges node))

matches :: [String] -> String -> Map.Map String [Int]
matches patterns text = Map.fromListWith (flip (++))
  [ (p, [i - length p]) | (i, node) <- zip [0 ..] (scanl advance (automaton patterns) text), p <- found node ]

hashes :: String -> UArray Int Word64
hashes s = listArray (0, length s) (scanl' (\h c -> h * 0x100000001b3 + fromIntegral (fromEnum c)) 0 s)

main :: IO ()
main = do
  text : patterns <- words <$> getContents
  let s = pack text
      sa = suffixArray s
      lcp = lcpArray s sa
      n = len s
      (at, longest) = maximumBy (comparing snd) (assocs lcp)
  putStr . unlines . take 8 $
    [ unwords [show r, show p, show h, take 12 (drop p text)] | r <- [0 :: Int ..] | p <- elems sa | h <- elems lcp ]
  putStrLn ("distinct substrings: " ++ show (n * (n + 1) `div` 2 - sum (elems lcp)))
  putStrLn ("longest repeat: " ++ take longest (drop (sa ! at) text))
  putStrLn ("borders: " ++ show [k | (i, k) <- tail (assocs (zFunction s)), i + k == n])
  print (zFunction (pack "aabxaab"))
  print [(c, length is) | (c, is@(_ : _)) <- assocs (buckets s)]
  forM_ (Map.toList (matches patterns text)) print
  putStrLn (showHex (hashes text ! n) "")
