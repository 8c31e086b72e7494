-- | The weight-balanced tree under maps and sets, and the operations on it that compare no keys.
--
-- The balance is that of Adams, "Implementing Sets Efficiently in a Functional Language", with the parameters 3 and 2,
-- which Hirai and Yamamoto study in "Balancing Weight-Balanced Trees".
module Internal.Map.Tree
  ( Map (..), empty, leaf, size, null, sizeBeside, withLeft, withRight, join, joinMaybe, append, glue, outweighs
  , insertFirst, withMin, withMax, deleteMin, deleteMax, splitRoot
  ) where

import Prelude hiding (null)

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

-- | Whether a tree of the first size is too large to be the sibling of one of the second.
outweighs :: Int -> Int -> Bool
outweighs heavy light = heavy > 3 * light && heavy > 1

-- | The size of a tree's sibling, from that of their parent. A walk down one path thus reads no node off that path,
-- each of which would be a cache miss in a large tree.
sizeBeside :: Int -> Map k a -> Int
sizeBeside count child = count - 1 - size child

-- | A node whose left side has gained or lost an entry, given the size of its right side.
withLeft :: Int -> k -> a -> Map k a -> Map k a -> Map k a
withLeft !rightSize key value left right = balanceSized (size left) rightSize key value left right

-- | A node whose right side has gained or lost an entry, given the size of its left side.
withRight :: Int -> k -> a -> Map k a -> Map k a -> Map k a
withRight !leftSize key value left right = balanceSized leftSize (size right) key value left right

-- | A node from sides of the given sizes, which one rotation at most brings into balance.
balanceSized :: Int -> Int -> k -> a -> Map k a -> Map k a -> Map k a
balanceSized !leftSize !rightSize !key value !left !right
  | leftSize `outweighs` rightSize = rotateRight key value left right
  | rightSize `outweighs` leftSize = rotateLeft key value left right
  | otherwise = Node (leftSize + rightSize + 1) key value left right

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
      withLeft (sizeBeside count below) k x (join key value left below) above
  | Node count k x below above <- left, count > 3 * size right =
      withRight (sizeBeside count above) k x below (join key value above right)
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
      withLeft (sizeBeside count below) k x (append left below) above
  | Node count k x below above <- left, count > 3 * size right =
      withRight (sizeBeside count above) k x below (append above right)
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
deleteMin (Node count key value left right) = withLeft (sizeBeside count left) key value (deleteMin left) right

-- | Removes the entry with the greatest key, if there is one.
deleteMax :: Map k a -> Map k a
deleteMax Tip = Tip
deleteMax (Node _ _ _ left Tip) = left
deleteMax (Node count key value left right) = withRight (sizeBeside count right) key value left (deleteMax right)

-- | The map in a few ascending pieces, in constant time.
splitRoot :: Map k b -> [Map k b]
splitRoot Tip = []
splitRoot (Node _ key value left right) = [left, leaf key value, right]
