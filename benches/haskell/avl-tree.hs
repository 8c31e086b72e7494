-- Measures a persistent balanced tree: insertion, lookup, deletion and folds on an AVL map with several key types.
module Main (main) where

import Data.Foldable (foldl', toList)
import Data.Maybe (fromMaybe, mapMaybe)
import Prelude hiding (lookup)

data Map k v = Tip | Node !Int !(Map k v) !k v !(Map k v)

instance Functor (Map k) where
  fmap _ Tip = Tip
  fmap f (Node h left k v right) = Node h (fmap f left) k (f v) (fmap f right)

instance Foldable (Map k) where
  foldr f = foldrWithKey (const f)

foldrWithKey :: (k -> v -> a -> a) -> a -> Map k v -> a
foldrWithKey _ z Tip = z
foldrWithKey f z (Node _ left k v right) = foldrWithKey f (f k v (foldrWithKey f z right)) left

assocs :: Map k v -> [(k, v)]
assocs = foldrWithKey (\k v rest -> (k, v) : rest) []

height :: Map k v -> Int
height Tip = 0
height (Node h _ _ _ _) = h

node :: Map k v -> k -> v -> Map k v -> Map k v
node left k v right = Node (1 + max (height left) (height right)) left k v right

slope :: Map k v -> Int
slope Tip = 0
slope (Node _ left _ _ right) = height left - height right

rotateLeft :: Map k v -> Map k v
rotateLeft (Node _ a k v (Node _ b k' v' c)) = node (node a k v b) k' v' c
rotateLeft tree = tree

rotateRight :: Map k v -> Map k v
rotateRight (Node _ (Node _ a k v b) k' v' c) = node a k v (node b k' v' c)
rotateRight tree = tree

balance :: Map k v -> k -> v -> Map k v -> Map k v
balance left k v right
  | difference > 1 = rotateRight (node (if slope left < 0 then rotateLeft left else left) k v right)
  | difference < -1 = rotateLeft (node left k v (if slope right > 0 then rotateRight right else right))
  | otherwise = node left k v right
  where
    difference = height left - height right

lookup :: Ord k => k -> Map k v -> Maybe v
lookup _ Tip = Nothing
lookup key (Node _ left k v right) = case compare key k of
  LT -> lookup key left
  EQ -> Just v
  GT -> lookup key right

insertWith :: Ord k => (v -> v -> v) -> k -> v -> Map k v -> Map k v
insertWith _ key new Tip = node Tip key new Tip
insertWith combine key new (Node h left k v right) = case compare key k of
  LT -> balance (insertWith combine key new left) k v right
  EQ -> let v' = combine new v in v' `seq` Node h left k v' right
  GT -> balance left k v (insertWith combine key new right)

minView :: Map k v -> Maybe (k, v, Map k v)
minView Tip = Nothing
minView (Node _ left k v right) = case minView left of
  Nothing -> Just (k, v, right)
  Just (least, value, rest) -> Just (least, value, balance rest k v right)

delete :: Ord k => k -> Map k v -> Map k v
delete _ Tip = Tip
delete key (Node _ left k v right) = case compare key k of
  LT -> balance (delete key left) k v right
  EQ -> maybe left (\(least, value, rest) -> balance left least value rest) (minView right)
  GT -> balance left k v (delete key right)

fromListWith :: Ord k => (v -> v -> v) -> [(k, v)] -> Map k v
fromListWith combine = foldl' (\tree (k, v) -> insertWith combine k v tree) Tip

valid :: Ord k => Map k v -> Bool
valid tree = balanced tree && and (zipWith (<) keys (drop 1 keys))
  where
    keys = map fst (assocs tree)
    balanced Tip = True
    balanced t@(Node _ left _ _ right) = abs (slope t) <= 1 && balanced left && balanced right

randoms :: Int -> Int -> [Int]
randoms range = map (`mod` range) . drop 1 . iterate next
  where
    next seed = seed * 48271 `mod` 2147483647

-- Removes each key that is there, and adds each that is not.
toggle :: Map Int Int -> (Int, Int) -> Map Int Int
toggle tree (key, time) = case lookup key tree of
  Just _ -> delete key tree
  Nothing -> insertWith const key time tree

word :: Int -> String
word 0 = ""
word n = ["ka", "lo", "mi", "ren", "tu", "sha", "vo"] !! (n `mod` 7) ++ word (n `div` 7)

walk :: [Int] -> [(Int, Int)]
walk = scanl step (0, 0)
  where
    step (x, y) direction = case direction of
      0 -> (x + 1, y)
      1 -> (x - 1, y)
      2 -> (x, y + 1)
      _ -> (x, y - 1)

describe :: Ord k => String -> Map k Int -> IO ()
describe name tree =
  putStrLn . unwords $
    [name, "size", show (length tree), "height", show (height tree), "largest", show (maximum tree), show (valid tree)]

main :: IO ()
main = do
  let toggled = foldl' toggle Tip (zip (randoms 20000 1) [1 .. 250000])
      counts = fromListWith (+) [(word n, 1) | n <- take 150000 (randoms 3000 2)]
      visits = fromListWith (+) [(place, 1) | place <- take 150000 (walk (randoms 4 3))]
  describe "toggled" toggled
  describe "words" counts
  describe "visits" visits
  print (sum (mapMaybe (`lookup` toggled) (take 300000 (randoms 20000 4))))
  print (fromMaybe 0 (lookup "lomi" counts), take 10 (toList (fmap (* 2) visits)))
