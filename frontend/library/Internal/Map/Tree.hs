-- | The weight-balanced tree under maps and sets, and the operations on it that compare no keys.
--
-- The balance is that of Adams, "Implementing Sets Efficiently in a Functional Language", with the parameters 3 and 2,
-- which Hirai and Yamamoto study in "Balancing Weight-Balanced Trees".
module Internal.Map.Tree
  ( Map (..), empty, leaf, size, null, changeLeft, changeRight, join, joinMaybe, append, glue, inBalance
  , insertFirst, withMin, withMax, deleteMin, deleteMax, splitRoot
  ) where

import Prelude hiding (null)

type role Map nominal representational

-- | A finite map from keys to values, in the order of the keys.
data Map k a
  = Node !Int !k a !(Map k a) !(Map k a) -- ^ The number of entries, an entry, and those below and above it.
  | Tip

-- | The map with no entry.
empty :: Map k a
empty = Tip

-- | The tree of one entry.
leaf :: k -> a -> Map k a
leaf key value = Node 1 key value Tip Tip

-- | The number of entries, in constant time.
size :: Map k a -> Int
size (Node count _ _ _ _) = count
size Tip = 0

-- | Whether there is no entry.
null :: Map k a -> Bool
null Node {} = False
null Tip = True

-- | Whether trees of these sizes may be siblings: neither is over three times the other, unless they have one entry.
inBalance :: Int -> Int -> Bool
inBalance left right = left <= 3 * right && right <= 3 * left || left + right == 1

-- | A node, from its old size and its parts, after a change to its left side that one rotation can make up for.
-- The size of the other side comes by subtraction. A walk down one path thus reads no node off that path, each of which
-- would be a cache miss in a large tree.
changeLeft :: (Map k a -> Map k a) -> Int -> k -> a -> Map k a -> Map k a -> Map k a
changeLeft change count key value old right
  | inBalance leftSize rightSize = Node (leftSize + rightSize + 1) key value left right
  | otherwise = rebalance key value left right
  where
    !rightSize = count - 1 - size old
    !left = change old
    !leftSize = size left

-- | The mirror image of 'changeLeft'.
changeRight :: (Map k a -> Map k a) -> Int -> k -> a -> Map k a -> Map k a -> Map k a
changeRight change count key value left old
  | inBalance leftSize rightSize = Node (leftSize + rightSize + 1) key value left right
  | otherwise = rebalance key value left right
  where
    !leftSize = count - 1 - size old
    !right = change old
    !rightSize = size right

-- | A node from sides that are out of balance.
rebalance :: k -> a -> Map k a -> Map k a -> Map k a
rebalance key value left right
  | size left > size right = rotateRight key value left right
  | otherwise = rotateLeft key value left right
{-# NOINLINE rebalance #-}

-- | A node from sides that are in balance.
node :: k -> a -> Map k a -> Map k a -> Map k a
node key value left right = Node (size left + size right + 1) key value left right

-- | A node from sides of which the left is too heavy. The rotation is double if the weight lies on the inside.
rotateRight :: k -> a -> Map k a -> Map k a -> Map k a
rotateRight !key value left !right = case left of
  Node _ leftKey leftValue outer (Node innerSize innerKey innerValue below above)
    | innerSize >= 2 * size outer ->
        node innerKey innerValue (node leftKey leftValue outer below) (node key value above right)
  Node _ leftKey leftValue outer inner -> node leftKey leftValue outer (node key value inner right)
  Tip -> node key value left right

-- | The mirror image of 'rotateRight'.
rotateLeft :: k -> a -> Map k a -> Map k a -> Map k a
rotateLeft !key value !left right = case right of
  Node _ rightKey rightValue (Node innerSize innerKey innerValue below above) outer
    | innerSize >= 2 * size outer ->
        node innerKey innerValue (node key value left below) (node rightKey rightValue above outer)
  Node _ rightKey rightValue inner outer -> node rightKey rightValue (node key value left inner) outer
  Tip -> node key value left right

-- | The tree of an entry, those below it and those above it, whatever their numbers.
join :: k -> a -> Map k a -> Map k a -> Map k a
join !key value !left !right
  | Node count k x below above <- right, count > 3 * size left =
      changeLeft (join key value left) count k x below above
  | Node count k x below above <- left, count > 3 * size right =
      changeRight (\side -> join key value side right) count k x below above
  | otherwise = node key value left right

-- | 'join' if there is a value, and else 'append'.
joinMaybe :: k -> Maybe a -> Map k a -> Map k a -> Map k a
joinMaybe key (Just value) left right = join key value left right
joinMaybe _ Nothing left right = append left right

-- | Adds an entry whose key is below all others.
insertFirst :: k -> a -> Map k a -> Map k a
insertFirst key value tree = join key value Tip tree

-- | The entries of two trees of any sizes, where all keys of the first are below those of the second.
append :: Map k a -> Map k a -> Map k a
append Tip right = right
append left Tip = left
append left right
  | Node count k x below above <- right, count > 3 * size left =
      changeLeft (append left) count k x below above
  | Node count k x below above <- left, count > 3 * size right =
      changeRight (`append` right) count k x below above
  | otherwise = glue left right

-- | 'append' for trees that are in balance with each other. The larger gives up an entry for the root.
glue :: Map k a -> Map k a -> Map k a
glue left right
  | size left > size right = withMax right (\key value -> node key value (deleteMax left) right) left
  | otherwise = withMin left (\key value -> node key value left (deleteMin right)) right

-- | Applies the function to the entry with the least key, or gives the default if there is none.
withMin :: r -> (k -> a -> r) -> Map k a -> r
withMin none found tree = case leftmost tree of
  Node _ key value _ _ -> found key value
  Tip -> none

-- | Applies the function to the entry with the greatest key, or gives the default if there is none.
withMax :: r -> (k -> a -> r) -> Map k a -> r
withMax none found tree = case rightmost tree of
  Node _ key value _ _ -> found key value
  Tip -> none

leftmost, rightmost :: Map k a -> Map k a
leftmost (Node _ _ _ left@Node {} _) = leftmost left
leftmost tree = tree
rightmost (Node _ _ _ _ right@Node {}) = rightmost right
rightmost tree = tree

-- | Removes the entry with the least key, if there is one.
deleteMin :: Map k a -> Map k a
deleteMin Tip = Tip
deleteMin (Node _ _ _ Tip right) = right
deleteMin (Node count key value left right) = changeLeft deleteMin count key value left right

-- | Removes the entry with the greatest key, if there is one.
deleteMax :: Map k a -> Map k a
deleteMax Tip = Tip
deleteMax (Node _ _ _ left Tip) = left
deleteMax (Node count key value left right) = changeRight deleteMax count key value left right

-- | The map in a few ascending pieces, in constant time.
splitRoot :: Map k b -> [Map k b]
splitRoot Tip = []
splitRoot (Node _ key value left right) = [left, leaf key value, right]
