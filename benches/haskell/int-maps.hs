-- Measures IntMap, IntSet and Data.Graph: routes, groups and dependencies in a generated network, and a sieve.
module Main (main) where

import Data.Array (assocs)
import Data.Graph
import Data.IntMap.Strict (IntMap)
import qualified Data.IntMap.Strict as IntMap
import Data.IntSet (IntSet)
import qualified Data.IntSet as IntSet
import Data.List (foldl')
import Data.Tree (flatten, levels)

-- | The cost of the link from each node to each of its neighbours.
type Network = IntMap (IntMap Int)

randoms :: Int -> [Int]
randoms = map (`div` 65536) . tail . iterate (\x -> (x * 1103515245 + 12345) `mod` 2147483648)

generate :: Int -> Int -> Network
generate seed size = IntMap.fromListWith IntMap.union (links (concatMap (replicate 3) [0 .. size - 1]) (randoms seed))
  where
    links (from : others) (a : b : rest) = (from, IntMap.singleton (target from a) (1 + b `mod` 20)) : links others rest
    links _ _ = []
    target from r
      | r `mod` 8 == 0 = r * 7919 `mod` size
      | otherwise = (from + r `mod` 41 - 20) `mod` size

neighbours :: Network -> Int -> IntMap Int
neighbours network node = IntMap.findWithDefault IntMap.empty node network

-- | Dijkstra's algorithm, with a bucket of nodes for each distance.
distances :: Network -> Int -> IntMap Int
distances network source = go (IntMap.singleton 0 (IntSet.singleton source)) IntMap.empty
  where
    go queue settled = case IntMap.minViewWithKey queue of
      Nothing -> settled
      Just ((distance, bucket), rest) ->
        let fresh = IntSet.filter (`IntMap.notMember` settled) bucket
            relax q node = IntMap.foldlWithKey' (enqueue distance) q (neighbours network node)
         in go (IntSet.foldl' relax rest fresh) (IntMap.union settled (IntMap.fromSet (const distance) fresh))
    enqueue distance queue next cost = IntMap.insertWith IntSet.union (distance + cost) (IntSet.singleton next) queue

-- | The nodes at each number of hops from the source.
rings :: Network -> Int -> [IntSet]
rings network source = go IntSet.empty (IntSet.singleton source)
  where
    go seen frontier
      | IntSet.null frontier = []
      | otherwise = frontier : go seen' (next IntSet.\\ seen')
      where
        seen' = seen <> frontier
        next = IntSet.unions [IntMap.keysSet (neighbours network node) | node <- IntSet.toList frontier]

-- | One round of PageRank, in fixed point.
spread :: Network -> IntMap Int -> IntMap Int
spread network ranks = IntMap.unionWith (+) (IntMap.map (const 150) ranks) (IntMap.fromListWith (+) shares)
  where
    shares =
      [ (next, rank * 85 `div` (100 * IntMap.size links))
      | (rank, links) <- IntMap.elems (IntMap.intersectionWith (,) ranks network)
      , next <- IntMap.keys links
      ]

-- | Kruskal's algorithm, with union-find in a map: a negative entry is the size of a root's group.
spanningCost :: Network -> Int
spanningCost network = fst (foldl' add (0, IntMap.empty) ordered)
  where
    byCost = IntMap.fromListWith (++) [(c, [(a, b)]) | (a, ls) <- IntMap.toList network, (b, c) <- IntMap.toList ls]
    ordered = [(cost, a, b) | (cost, pairs) <- IntMap.toAscList byCost, (a, b) <- pairs]
    root parents node = case IntMap.lookup node parents of
      Just parent | parent >= 0 -> root parents parent
      entry -> (node, maybe 1 negate entry)
    add (total, parents) (cost, a, b)
      | ra == rb = (total, parents)
      | sa < sb = attach ra rb
      | otherwise = attach rb ra
      where
        (ra, sa) = root parents a
        (rb, sb) = root parents b
        attach small big = (total + cost, IntMap.insert small big (IntMap.insert big (negate (sa + sb)) parents))

-- | The incremental sieve: the map has the next multiple of each prime so far.
primesTo :: Int -> [Int]
primesTo limit = go 2 IntMap.empty
  where
    go n multiples
      | n > limit = []
      | otherwise = case IntMap.lookup n multiples of
          Nothing -> n : go (n + 1) (if n * n > limit then multiples else IntMap.insert (n * n) [n] multiples)
          Just factors -> go (n + 1) (foldl' (advance n) (IntMap.delete n multiples) factors)
    advance n multiples p = IntMap.insertWith (++) (n + p) [p] multiples

-- | Gives each request the first free slot at or after the one that it wants, and now and then frees one.
allocate :: Int -> [Int] -> IntSet
allocate size = foldl' serve (IntSet.fromDistinctAscList [0 .. size - 1])
  where
    serve free r
      | r `mod` 3 == 0 = IntSet.insert (r * 31 `mod` size) free
      | otherwise = maybe free (`IntSet.delete` free) (IntSet.lookupGE (r * 17 `mod` size) free)

-- | The longest chain of dependencies among the cheap links that lead upward.
longestChain :: Int -> Network -> Int
longestChain size network = maximum (foldl' visit IntMap.empty (reverseTopSort graph))
  where
    graph = buildG (0, size - 1) [(a, b) | (a, links) <- IntMap.toList network, b <- IntMap.keys links, a < b]
    successors = IntMap.fromDistinctAscList (assocs graph)
    visit depths node = IntMap.insert node (1 + maximum (0 : map (depths IntMap.!) (successors IntMap.! node))) depths

main :: IO ()
main = do
  let size = 20000
      network = generate 42 size
      cheap = IntMap.map (IntMap.filter (<= 10)) network
      graph = buildG (0, size - 1) [(a, b) | (a, links) <- IntMap.toList cheap, b <- IntMap.keys links]
      groups = stronglyConnComp [(node, node, IntMap.keys links) | (node, links) <- IntMap.toList cheap]
  print [(IntMap.size found, sum found) | source <- [0, 7777, 15000], let found = distances network source]
  print [(length found, maximum (map IntSet.size found)) | source <- [1, 9999, 18000], let found = rings network source]
  print (maximum (iterate (spread network) (IntMap.map (const 1000) network) !! 4))
  print (spanningCost network)
  print (length groups, maximum (map (length . flattenSCC) groups))
  print (length (components graph), maximum (map (length . levels) (dff graph)), sum (map (sum . flatten) (scc graph)))
  print (longestChain size network)
  print (sum (primesTo 200000))
  print (IntSet.size (allocate 150000 (take 200000 (randoms 7))))
