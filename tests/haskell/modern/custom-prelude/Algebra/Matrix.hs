{-# LANGUAGE NoImplicitPrelude, TupleSections #-}
-- | Sparse square matrices over a semiring.
module Algebra.Matrix (Matrix, fromEdges, entry, rows, times, closure) where

import qualified Data.Map.Strict as Map

import Algebra.Semiring
import Preface

data Matrix k a = Matrix [k] (Map (k, k) a)

instance Functor (Matrix k) where
  fmap f (Matrix ks m) = Matrix ks (f <$> m)

fromEdges :: (Ord k, Semiring a) => [(k, k, a)] -> Matrix k a
fromEdges es = Matrix (Map.keys (Map.fromList (map (,()) (es >>= \(a, b, _) -> [a, b])))) cells
  where cells = Map.fromListWith (+) [((a, b), w) | (a, b, w) <- es]

entry :: (Ord k, Semiring a) => Matrix k a -> k -> k -> a
entry (Matrix _ m) = curry (fromMaybe zero . (`Map.lookup` m))

tabulate :: Ord k => [k] -> (k -> k -> a) -> Matrix k a
tabulate ks f = Matrix ks (Map.fromAscList [((i, j), f i j) | i <- ks, j <- ks])

rows :: (Ord k, Semiring a) => Matrix k a -> [[a]]
rows m@(Matrix ks _) = ks <&> \i -> entry m i <$> ks

times :: (Ord k, Semiring a) => Matrix k a -> Matrix k a -> Matrix k a
times a@(Matrix ks _) b = tabulate ks $ \i j -> sum [entry a i k * entry b k j | k <- ks]

closure :: (Ord k, Closed a) => Matrix k a -> Matrix k a
closure start@(Matrix ks _) = tabulate ks $ \i j -> bool zero one (i == j) + entry paths i j
  where
    paths = foldl' via start ks
    via m k = tabulate ks $ \i j -> entry m i j + product [entry m i k, star (entry m k k), entry m k j]
