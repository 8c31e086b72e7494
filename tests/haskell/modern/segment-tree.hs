-- A contest entry: range updates and range queries on a lazy segment tree over any monoid action.
{-# LANGUAGE BangPatterns #-}
{-# LANGUAGE FlexibleContexts #-}
{-# LANGUAGE FlexibleInstances #-}
{-# LANGUAGE MultiParamTypeClasses #-}
{-# LANGUAGE RecordWildCards #-}
{-# LANGUAGE ScopedTypeVariables #-}
{-# LANGUAGE TypeApplications #-}
{-# OPTIONS_GHC -O2 -funbox-strict-fields #-}

import Control.Monad
import Control.Monad.ST
import Data.Array.ST
import Data.Bits
import Data.Int
import Data.Maybe
import Data.Traversable (for)

class (Monoid f, Monoid a) => Acts f a where
  act :: f -> a -> a

data Affine = Affine !Int64 !Int64 deriving (Eq, Show)

instance Semigroup Affine where
  Affine a b <> Affine c d = Affine (a * c % md) ((a * d + b) % md)

instance Monoid Affine where
  mempty = Affine 1 0

data Total = Total { total :: !Int64, width :: !Int64 } deriving Show

instance Semigroup Total where
  Total a n <> Total b m = Total ((a + b) % md) (n + m)

instance Monoid Total where
  mempty = Total 0 0

instance Acts Affine Total where
  act (Affine a b) (Total s n) = Total ((a * s + b * n) % md) n
  {-# INLINE act #-}

md :: Int64
md = 998244353

infixl 7 %
(%) :: Int64 -> Int64 -> Int64
(%) = mod

data Seg s f a = Seg { size :: !Int, vals :: !(STArray s Int a), tags :: !(STArray s Int f) }

build :: forall f a s. Acts f a => [a] -> ST s (Seg s f a)
build xs = do
  let n    = length xs
      size = bit (finiteBitSize n - countLeadingZeros (n - 1))
  vals <- newArray (1, 2 * size - 1) mempty
  tags <- newArray (1, 2 * size - 1) (mempty @f)
  zipWithM_ (writeArray vals) [size ..] xs
  let t = Seg {..}
  forM_ [size - 1, size - 2 .. 1] (pull t)
  return t

modifyArray :: (MArray arr e m, Ix i) => arr i e -> i -> (e -> e) -> m ()
modifyArray a i f = readArray a i >>= \ !x -> writeArray a i $! f x
{-# INLINE modifyArray #-}

pull :: Semigroup a => Seg s f a -> Int -> ST s ()
pull Seg {..} k = writeArray vals k =<< (readArray vals (2 * k) <> readArray vals (2 * k + 1))

mark :: Acts f a => Seg s f a -> f -> Int -> ST s ()
mark Seg {..} f k = modifyArray vals k (act f) >> modifyArray tags k (f <>)

-- Visits the nodes that cover [l, r), from left to right.
cover :: (Acts f a, Monoid r) => Seg s f a -> Int -> Int -> (Int -> ST s r) -> ST s r
cover t@Seg {..} l r visit = go 1 0 size
  where
    go !k !lo !hi
      | r <= lo || hi <= l = pure mempty
      | l <= lo && hi <= r = visit k
      | otherwise = do
          f <- readArray tags k
          mapM_ (mark t f) [k `shiftL` 1, k `shiftL` 1 .|. 1]
          writeArray tags k mempty
          let !mid = (lo + hi) `unsafeShiftR` 1
          liftM2 (<>) (go (2 * k) lo mid) (go (2 * k + 1) mid hi) <* pull t k
{-# INLINABLE cover #-}

-- Counts inversions with a Fenwick tree.
inversions :: Int -> [Int] -> Int64
inversions n xs = runST $ do
  fen <- newArray (1, n) 0 :: ST s (STUArray s Int Int32)
  let add i = when (i <= n) $ modifyArray fen i (+ 1) >> add (i + i .&. (-i))
      ask !acc 0 = return acc
      ask !acc i = readArray fen i >>= \v -> ask (acc + fromIntegral v) (i .&. (i - 1))
  foldM (\acc x -> ask acc (x - 1) <* add x) 0 (reverse xs)

readInts :: IO [Int]
readInts = map read . words <$> getLine

main :: IO ()
main = do
  [n, q] <- readInts
  as <- readInts
  qs <- replicateM q readInts
  let answers = runST $ do
        t <- build @Affine [Total (fromIntegral a) 1 | a <- as]
        rs <- for qs $ \query -> case query of
          [0, l, r, b, c] -> Nothing <$ cover t l r (mark t (Affine (fromIntegral b) (fromIntegral c)))
          [1, l, r] -> Just . total <$> cover t l r (readArray (vals t))
          _ -> error "bad query"
        end <- forM [0 .. n - 1] $ \i -> total <$> cover t i (i + 1) (readArray (vals t))
        return (catMaybes rs, end)
  mapM_ print (fst answers)
  putStrLn . unwords . map show $ snd answers
  print $ inversions (maximum as) as
