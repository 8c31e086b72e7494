-- A project with its own prelude and its own arithmetic: path problems as closures of matrices.
{-# LANGUAGE NoImplicitPrelude #-}
module Main (main) where

import qualified Data.Set as Set

import Algebra.Matrix
import Algebra.Semiring
import Preface

roads :: [(Char, Char, Int)]
roads = [('a', 'b', 4), ('a', 'c', 1), ('c', 'b', 3), ('b', 'd', 2), ('c', 'd', 9), ('d', 'a', 7), ('d', 'e', 1)]

weighted :: Semiring w => (Char -> Int -> w) -> Matrix Char w
weighted f = fromEdges [(a, b, f b n) | (a, b, n) <- roads]

main :: IO ()
main = do
  traverse_ say (bool '.' '#' <<$>> rows (closure (weighted (\_ _ -> True))))
  for_ (rows (closure (weighted (const Finite)))) (say . unwords . map show)
  let best = closure (weighted (\to n -> Best (Finite n) (Set.singleton [to])))
  for_ ["ae", "db", "ea", "x"] $ \query -> sayShow $ do
    from <- note "empty" (head query)
    to <- note "no destination" (find (/= from) query)
    pure (entry best from to)
  let step = weighted (\_ _ -> one :: Natural)
  sayShow [entry m 'a' 'e' | m <- take 9 (iterate (times step) step)]
  sayShow (comparing Down 2 (1 + 2 * 3 :: Int), partitionEithers (map (note 'z' . head) ["one", "", "two"]))
