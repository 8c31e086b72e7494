-- Measures priority queues behind a class: Dijkstra's and Prim's algorithms with a leftist heap and a pairing heap.
module Main (main) where

import Control.Monad
import Data.Array
import Data.List (foldl', unfoldr)

class Queue q where
  empty :: q a
  singleton :: Int -> a -> q a
  merge :: q a -> q a -> q a
  pop :: q a -> Maybe ((Int, a), q a)

pushAll :: Queue q => q a -> [(Int, a)] -> q a
pushAll = foldl' (\queue (priority, x) -> merge (singleton priority x) queue)

data Leftist a = Leaf | Fork !Int !Int a !(Leftist a) !(Leftist a)

rank :: Leftist a -> Int
rank Leaf = 0
rank (Fork r _ _ _ _) = r

instance Queue Leftist where
  empty = Leaf
  singleton priority x = Fork 1 priority x Leaf Leaf
  merge Leaf b = b
  merge a Leaf = a
  merge a@(Fork _ p x left right) b@(Fork _ q _ _ _)
    | p > q = merge b a
    | rank left >= rank merged = Fork (rank merged + 1) p x left merged
    | otherwise = Fork (rank left + 1) p x merged left
    where
      merged = merge right b
  pop Leaf = Nothing
  pop (Fork _ priority x left right) = Just ((priority, x), merge left right)

data Pairing a = Empty | Root !Int a [Pairing a]

instance Queue Pairing where
  empty = Empty
  singleton priority x = Root priority x []
  merge Empty b = b
  merge a Empty = a
  merge a@(Root p x as) b@(Root q y bs)
    | p <= q = Root p x (b : as)
    | otherwise = Root q y (a : bs)
  pop Empty = Nothing
  pop (Root priority x children) = Just ((priority, x), pairUp children)
    where
      pairUp (a : b : rest) = merge (merge a b) (pairUp rest)
      pairUp [a] = a
      pairUp [] = Empty

-- A set of natural numbers, as a trie on their bits.
data Set = None | Branch !Bool !Set !Set

member :: Int -> Set -> Bool
member _ None = False
member 0 (Branch here _ _) = here
member n (Branch _ evens odds) = member (n `div` 2) (if even n then evens else odds)

insert :: Int -> Set -> Set
insert n None = insert n (Branch False None None)
insert 0 (Branch _ evens odds) = Branch True evens odds
insert n (Branch here evens odds)
  | even n = Branch here (insert (n `div` 2) evens) odds
  | otherwise = Branch here evens (insert (n `div` 2) odds)

type Vertex = Int

data Edge = Edge {target :: !Vertex, weight :: !Int}

type Graph = Array Vertex [Edge]

-- A square grid of streets, with a few long motorways.
roads :: Int -> Graph
roads side = accumArray (flip (:)) [] (0, count - 1) (concat (zipWith both (streets ++ motorways) (randoms 1)))
  where
    count = side * side
    streets = [(v, v + 1, 1) | v <- [0 .. count - 1], (v + 1) `mod` side /= 0] ++ avenues
    avenues = [(v, v + side, 1) | v <- [0 .. count - side - 1]]
    motorways = take side [(a `mod` count, b `mod` count, 20) | (a, b) <- zip (randoms 2) (randoms 3)]
    both (a, b, scale) r = let w = scale * (1 + r `mod` 99) in [(a, Edge b w), (b, Edge a w)]

randoms :: Int -> [Int]
randoms = map (`div` 256) . drop 1 . iterate (\seed -> (seed * 1103515245 + 12345) `mod` 2147483648)

-- Lists each vertex that can be reached, with the priority at which it leaves the queue.
bestFirst :: Queue q => (Int -> Edge -> Int) -> Graph -> q Vertex -> [(Vertex, Int)]
bestFirst cost graph = go None
  where
    go done queue = case pop queue of
      Nothing -> []
      Just ((priority, vertex), rest)
        | vertex `member` done -> go done rest
        | otherwise ->
          let frontier = [(cost priority edge, target edge) | edge <- graph ! vertex, not (target edge `member` done)]
           in (vertex, priority) : go (insert vertex done) (pushAll rest frontier)

distances :: Graph -> Vertex -> Array Vertex Int
distances graph source = array (bounds graph) (bestFirst (\d edge -> d + weight edge) graph start)
  where
    start = singleton 0 source :: Leftist Vertex

spanningWeight :: Graph -> Vertex -> Int
spanningWeight graph source = sum (map snd (bestFirst (const weight) graph (singleton 0 source :: Pairing Vertex)))

route :: Graph -> Array Vertex Int -> Vertex -> [Vertex]
route graph distance = unfoldr back
  where
    back v = case [u | Edge u w <- graph ! v, distance ! u + w == distance ! v] of
      [] -> Nothing
      u : _ -> Just (v, u)

median :: [Int] -> Int
median xs = fst (unfoldr pop queue !! (length xs `div` 2))
  where
    queue = pushAll empty [(x, ()) | x <- xs] :: Pairing ()

main :: IO ()
main = do
  let graph = roads 120
      corner = snd (bounds graph)
  forM_ (take 7 (map (`mod` corner) (randoms 4))) $ \source -> do
    let distance = distances graph source
    putStrLn . unwords $
      [ "from " ++ show source ++ ":",
        "furthest " ++ show (maximum distance),
        "median " ++ show (median (elems distance)),
        "hops " ++ show (length (route graph distance corner)),
        "tree " ++ show (spanningWeight graph source)
      ]
