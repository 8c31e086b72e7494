-- | Finding one entry of a map: by its key, by a neighbouring key, or at either end.
module Internal.Map.Query
  ( lookup, (!?), (!), findWithDefault, member, notMember, lookupLT, lookupGT, lookupLE, lookupGE
  , lookupMin, lookupMax, findMin, findMax, minViewWithKey, maxViewWithKey, minView, maxView
  , deleteFindMin, deleteFindMax, valid
  ) where

import Internal.Map.Tree
import Prelude hiding (lookup, null)

infixl 9 !, !?

-- | The subtree with the key at its root, or else the empty one. All lookups share this loop, which allocates nothing.
subtreeAt :: Ord k => k -> Map k a -> Map k a
subtreeAt !_ Tip = Tip
subtreeAt wanted tree@(Node _ key _ left right) = case compare wanted key of
  LT -> subtreeAt wanted left
  GT -> subtreeAt wanted right
  EQ -> tree

-- | The value at the key, if there is one.
lookup :: Ord k => k -> Map k a -> Maybe a
lookup key tree = case subtreeAt key tree of
  Node _ _ value _ _ -> Just value
  Tip -> Nothing

-- | 'lookup' with the map first.
(!?) :: Ord k => Map k a -> k -> Maybe a
tree !? key = lookup key tree

-- | The value at a key that the map has.
(!) :: Ord k => Map k a -> k -> a
tree ! key = findWithDefault (errorWithoutStackTrace "Map.!: given key is not an element in the map") key tree

-- | The value at the key, or else the default.
findWithDefault :: Ord k => a -> k -> Map k a -> a
findWithDefault fallback key tree = maybe fallback id (lookup key tree)

-- | Whether the map has the key.
member :: Ord k => k -> Map k a -> Bool
member key tree = not (notMember key tree)

-- | Whether the map lacks the key.
notMember :: Ord k => k -> Map k a -> Bool
notMember key tree = null (subtreeAt key tree)

-- | The entry with the greatest key below this one.
lookupLT :: Ord k => k -> Map k v -> Maybe (k, v)
lookupLT !limit tree = rootEntry (lastWhere (\key -> not (limit <= key)) tree)

-- | The entry with the least key above this one.
lookupGT :: Ord k => k -> Map k v -> Maybe (k, v)
lookupGT !limit tree = rootEntry (firstWhere (limit <) tree)

-- | The entry with the greatest key that is not above this one.
lookupLE :: Ord k => k -> Map k v -> Maybe (k, v)
lookupLE !limit tree = rootEntry (lastWhere (\key -> compare limit key /= LT) tree)

-- | The entry with the least key that is not below this one.
lookupGE :: Ord k => k -> Map k v -> Maybe (k, v)
lookupGE !limit tree = rootEntry (firstWhere (\key -> compare limit key /= GT) tree)

-- | The subtree at the first or the last key that passes a test, which holds for a suffix or a prefix of the keys.
firstWhere, lastWhere :: forall k a. (k -> Bool) -> Map k a -> Map k a
firstWhere test whole = go Tip whole
  where
    go :: Map k a -> Map k a -> Map k a
    go !best Tip = best
    go best tree@(Node _ key _ left right) = if test key then go tree left else go best right
lastWhere test whole = go Tip whole
  where
    go :: Map k a -> Map k a -> Map k a
    go !best Tip = best
    go best tree@(Node _ key _ left right) = if test key then go tree right else go best left

rootEntry :: Map k a -> Maybe (k, a)
rootEntry (Node _ key value _ _) = Just (key, value)
rootEntry Tip = Nothing

-- | The entry with the least key, if there is one.
lookupMin :: Map k a -> Maybe (k, a)
lookupMin tree = withMin Nothing (curry Just) tree

-- | The entry with the greatest key, if there is one.
lookupMax :: Map k a -> Maybe (k, a)
lookupMax tree = withMax Nothing (curry Just) tree

-- | The entry with the least key, of at least one.
findMin :: Map k a -> (k, a)
findMin tree = withMin (errorWithoutStackTrace "Map.findMin: empty map has no minimal element") (,) tree

-- | The entry with the greatest key, of at least one.
findMax :: Map k a -> (k, a)
findMax tree = withMax (errorWithoutStackTrace "Map.findMax: empty map has no maximal element") (,) tree

-- | The entry with the least key and the other entries, unless the map is empty.
minViewWithKey :: Map k a -> Maybe ((k, a), Map k a)
minViewWithKey tree = withMin Nothing (\key value -> Just ((key, value), deleteMin tree)) tree

-- | The entry with the greatest key and the other entries, unless the map is empty.
maxViewWithKey :: Map k a -> Maybe ((k, a), Map k a)
maxViewWithKey tree = withMax Nothing (\key value -> Just ((key, value), deleteMax tree)) tree

-- | The value at the least key and the other entries, unless the map is empty.
minView :: Map k a -> Maybe (a, Map k a)
minView tree = withMin Nothing (\_ value -> Just (value, deleteMin tree)) tree

-- | The value at the greatest key and the other entries, unless the map is empty.
maxView :: Map k a -> Maybe (a, Map k a)
maxView tree = withMax Nothing (\_ value -> Just (value, deleteMax tree)) tree

-- | The entry with the least key, of at least one, and the other entries.
deleteFindMin :: Map k a -> ((k, a), Map k a)
deleteFindMin tree = maybe (errorWithoutStackTrace message, Tip) id (minViewWithKey tree)
  where
    message = "Map.deleteFindMin: can not return the minimal element of an empty map"

-- | The entry with the greatest key, of at least one, and the other entries.
deleteFindMax :: Map k a -> ((k, a), Map k a)
deleteFindMax tree = maybe (errorWithoutStackTrace message, Tip) id (maxViewWithKey tree)
  where
    message = "Map.deleteFindMax: can not return the maximal element of an empty map"

-- | Whether the keys ascend and the tree is in balance, as they are unless a precondition has been broken.
valid :: Ord k => Map k a -> Bool
valid Tip = True
valid (Node count key _ left right) =
  count == size left + size right + 1
    && inBalance (size left) (size right)
    && withMax True (\below _ -> below < key) left
    && withMin True (\above _ -> above > key) right
    && valid left
    && valid right
