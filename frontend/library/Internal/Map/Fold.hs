-- | Folds over the entries of a map, and lists of them.
module Internal.Map.Fold
  ( foldr, foldl, foldr', foldl', foldrWithKey, foldlWithKey, foldrWithKey', foldlWithKey', foldMapWithKey
  , elems, keys, assocs, toList, toAscList, toDescList, descending, equalBy, compareBy
  ) where

import Internal.List (build)
import Internal.Map.Tree
import Internal.Primitive (once)
import Prelude hiding (foldl, foldr)

-- | A lazy fold of the values that nests to the right.
foldr :: (a -> b -> b) -> b -> Map k a -> b
foldr step end tree = foldrWithKey (\_ value rest -> step value rest) end tree

-- | A lazy fold of the values that nests to the left.
foldl :: (a -> b -> a) -> a -> Map k b -> a
foldl step start tree = foldlWithKey (\total _ value -> step total value) start tree

-- | A fold of the values from the right that evaluates each step.
foldr' :: (a -> b -> b) -> b -> Map k a -> b
foldr' step end tree = foldrWithKey' (\_ value rest -> step value rest) end tree

-- | A fold of the values from the left that evaluates each step.
foldl' :: (a -> b -> a) -> a -> Map k b -> a
foldl' step start tree = foldlWithKey' (\total _ value -> step total value) start tree

-- | A lazy fold of the entries that nests to the right.
foldrWithKey :: (k -> a -> b -> b) -> b -> Map k a -> b
foldrWithKey step end whole = go whole end
  where
    go Tip rest = rest
    go (Node _ key value left right) rest = go left (step key value (go right rest))

-- | A lazy fold of the entries that nests to the left.
foldlWithKey :: (a -> k -> b -> a) -> a -> Map k b -> a
foldlWithKey step start whole = go start whole
  where
    go total Tip = total
    go total (Node _ key value left right) = go (step (go total left) key value) right

-- | A fold of the entries from the right that evaluates each step.
foldrWithKey' :: (k -> a -> b -> b) -> b -> Map k a -> b
foldrWithKey' step end whole = go whole end
  where
    go Tip !rest = rest
    go (Node _ key value left right) rest = let !above = go right rest in go left (step key value above)

-- | A fold of the entries from the left that evaluates each step.
foldlWithKey' :: (a -> k -> b -> a) -> a -> Map k b -> a
foldlWithKey' step start whole = go start whole
  where
    go !total Tip = total
    go total (Node _ key value left right) = let !below = go total left in go (step below key value) right

-- | Combines the images of the entries.
foldMapWithKey :: Monoid m => (k -> a -> m) -> Map k a -> m
foldMapWithKey f whole = go whole
  where
    go Tip = mempty
    go (Node 1 key value _ _) = f key value
    go (Node _ key value left right) = go left `mappend` (f key value `mappend` go right)

-- | What is left of a walk through a tree: the next entry, the subtree that follows it, and the rest.
-- With this stack a walk is one loop, so it fuses with the consumer of a list, and two walks can go in step.
data Cursor k a = Finished | At !k a !(Map k a) !(Cursor k a)

-- | The walk that goes up or down through the tree, and then on with the other.
upwards, downwards :: Map k a -> Cursor k a -> Cursor k a
upwards Tip !rest = rest
upwards (Node _ key value left right) rest = upwards left (At key value right rest)
downwards Tip !rest = rest
downwards (Node _ key value left right) rest = downwards right (At key value left rest)

-- | The images of the entries, in the order of a walk.
listed :: (Map k a -> Cursor k a -> Cursor k a) -> (k -> a -> b) -> Map k a -> [b]
listed walk f tree = build (once (\step end ->
  let go subtree after = case walk subtree after of
        Finished -> end
        At key value next rest -> step (f key value) (go next rest)
   in go tree Finished))

-- | The images of the entries, from the greatest key down.
descending :: (k -> a -> b) -> Map k a -> [b]
descending f tree = listed downwards f tree

-- | The values, in the order of their keys.
elems :: Map k a -> [a]
elems tree = listed upwards (\_ value -> value) tree

-- | The keys, in ascending order.
keys :: Map k a -> [k]
keys tree = listed upwards const tree

-- | The entries, in ascending order.
toAscList, toList, assocs :: Map k a -> [(k, a)]
toAscList tree = listed upwards (,) tree
toList tree = toAscList tree
assocs tree = toAscList tree

-- | The entries, in descending order.
toDescList :: Map k a -> [(k, a)]
toDescList tree = descending (,) tree

-- | Whether two maps have as many entries, and those at each index pass the test.
equalBy :: (k -> a -> l -> b -> Bool) -> Map k a -> Map l b -> Bool
equalBy same first second =
  size first == size second && compareBy (\k x l y -> if same k x l y then EQ else LT) first second == EQ

-- | The lexicographic order of two maps, from an order of entries.
compareBy :: (k -> a -> l -> b -> Ordering) -> Map k a -> Map l b -> Ordering
compareBy order first second = go (upwards first Finished) (upwards second Finished)
  where
    go Finished Finished = EQ
    go Finished _ = LT
    go _ Finished = GT
    go (At k x next rest) (At l y otherNext otherRest) = case order k x l y of
      EQ -> go (upwards next rest) (upwards otherNext otherRest)
      unequal -> unequal
