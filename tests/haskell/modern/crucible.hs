-- A puzzle solution: the cheapest way across a grid for a cart that must turn every few blocks.
{-# LANGUAGE BangPatterns, DeriveFunctor, DeriveFoldable, ImportQualifiedPost, LambdaCase, NamedFieldPuns #-}
module Main (main) where

import Control.Applicative (liftA2)
import Data.Array.Unboxed
import Data.Char (digitToInt)
import Data.Foldable (foldl', for_)
import Data.IntMap.Strict (IntMap)
import Data.IntMap.Strict qualified as IntMap
import Data.List (find, unfoldr)
import Data.Map.Strict qualified as Map
import Data.Set qualified as Set

data V2 a = V2 !a !a
  deriving (Eq, Ord, Show, Ix, Functor, Foldable)

instance Applicative V2 where
  pure a = V2 a a
  V2 f g <*> V2 a b = V2 (f a) (g b)

instance Num a => Num (V2 a) where
  (+) = liftA2 (+)
  (-) = liftA2 (-)
  (*) = liftA2 (*)
  abs = fmap abs
  signum = fmap signum
  fromInteger = pure . fromInteger
  {-# INLINE (+) #-}

type Pos = V2 Int
type Grid = UArray Pos Int

manhattan :: Pos -> Pos -> Int
manhattan a b = sum (abs (a - b))

-- | A bucket queue. Buckets are never empty.
newtype Queue a = Queue (IntMap [a])

push :: Int -> a -> Queue a -> Queue a
push k v (Queue q) = Queue (IntMap.insertWith (++) k [v] q)

pop :: Queue a -> Maybe (a, Queue a)
pop (Queue q) = do
  ((k, vs), rest) <- IntMap.minViewWithKey q
  case vs of
    [v] -> Just (v, Queue rest)
    v : more -> Just (v, Queue (IntMap.insert k more rest))
    [] -> error "pop: empty bucket"

data Step a = Step
  { next :: a
  , cost :: {-# UNPACK #-} !Int
  , estimate :: {-# UNPACK #-} !Int
  }

-- | All reachable states, in the order in which A* settles them.
astarOn :: Ord r => (a -> r) -> (a -> [Step a]) -> [a] -> [(a, Int)]
astarOn rep steps starts = unfoldr go (Set.empty, Queue (IntMap.singleton 0 [(s, 0) | s <- starts]))
  where
    go (!seen, !queue) =
      pop queue >>= \case
        ((x, spent), rest)
          | rep x `Set.member` seen -> go (seen, rest)
          | otherwise -> Just ((x, spent), (Set.insert (rep x) seen, foldl' (add spent) rest (steps x)))
    add spent q Step{next, cost, estimate} = push (spent + cost + estimate) (next, spent + cost) q
{-# INLINE astarOn #-}

data Cart = Cart {at :: !Pos, heading :: !Pos, trail :: [(Pos, Pos)]}

solve :: Int -> Int -> Grid -> Maybe (Cart, Int)
solve lo hi grid = find ((== goal) . at . fst) (astarOn key moves [Cart start d [] | d <- [V2 0 1, V2 1 0]])
  where
    (start, goal) = bounds grid
    key Cart{at, heading} = (at, abs heading)
    moves Cart{at, heading = V2 y x, trail} =
      [ Step (Cart p d (map (\q -> (q, d)) (take n ray) ++ trail)) loss (manhattan p goal)
      | d <- [V2 x y, V2 (-x) (-y)]
      , let ray = takeWhile (inRange (bounds grid)) (take hi (tail (iterate (+ d) at)))
      , (n, p, loss) <- zip3 [1 ..] ray (scanl1 (+) (map (grid !) ray))
      , n >= lo
      ]

parse :: String -> Grid
parse input = listArray (0, V2 (length rows) (length (head rows)) - 1) (map digitToInt (concat rows))
  where
    rows = lines input

draw :: Grid -> Cart -> String
draw grid cart = unlines [[cell (V2 y x) | x <- [0 .. w]] | y <- [0 .. h]]
  where
    (_, V2 h w) = bounds grid
    marks = arrow <$> Map.fromList (trail cart)
    cell p = Map.findWithDefault '.' p marks
    arrow = \case
      V2 0 1 -> '>'
      V2 0 (-1) -> '<'
      V2 1 0 -> 'v'
      _ -> '^'

main :: IO ()
main = do
  grid <- parse <$> getContents
  print (bounds grid)
  for_ [("Part 1", 1, 3), ("Part 2", 4, 10), ("Too stiff", 9, 9)] $ \(name, lo, hi) ->
    case solve lo hi grid of
      Nothing -> putStrLn (name <> ": no route")
      Just (cart, loss) -> do
        putStrLn (name <> ": " <> show loss)
        putStr (draw grid cart)
