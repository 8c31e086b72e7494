-- | The operations on maps from integers that store no new value, and so are the same in the lazy and strict modules.
module Internal.IntMap.Common
  ( IntMap, Key, empty, delete, lookup, (!?), (!), findWithDefault, member, notMember
  , lookupLT, lookupGT, lookupLE, lookupGE, null, size
  , union, unions, difference, (\\), intersection, disjoint, compose, restrictKeys, withoutKeys
  , isSubmapOf, isSubmapOfBy, isProperSubmapOf, isProperSubmapOfBy
  , mapKeys, mapKeysMonotonic, filter, filterWithKey, partition, partitionWithKey, split, splitLookup, splitRoot
  , foldr, foldl, foldr', foldl', foldrWithKey, foldlWithKey, foldrWithKey', foldlWithKey', foldMapWithKey
  , elems, keys, assocs, keysSet, toList, toAscList, toDescList
  , lookupMin, lookupMax, findMin, findMax, deleteMin, deleteMax, deleteFindMin, deleteFindMax
  , minView, maxView, minViewWithKey, maxViewWithKey
  ) where

import Data.Maybe (fromMaybe, isJust)
import Internal.IntMap
import Internal.IntSet (IntSet)
import qualified Internal.IntSet as IntSet
import Internal.Patricia
import Prelude hiding (filter, foldl, foldr, lookup, null)

infixl 9 !, !?, \\

-- | Removes the entry of a key, if it has one.
delete :: Key -> IntMap a -> IntMap a
delete key table = editLeaf (const Nil) key table

-- | The value of a key, if it has one.
lookup :: Key -> IntMap a -> Maybe a
lookup key table = case leafToward key table of
  Leaf found x | found == key -> Just x
  _ -> Nothing

-- | 'lookup' with the map first.
(!?) :: IntMap a -> Key -> Maybe a
table !? key = lookup key table

-- | The value of a key that has one.
(!) :: IntMap a -> Key -> a
table ! key = fromMaybe (missingKey key) (lookup key table)

missingKey :: Key -> a
missingKey key = errorWithoutStackTrace ("IntMap.!: key " ++ show key ++ " is not an element of the map")

-- | The value of a key, or else the default.
findWithDefault :: a -> Key -> IntMap a -> a
findWithDefault fallback key table = fromMaybe fallback (lookup key table)

-- | Whether the key has a value.
member :: Key -> IntMap a -> Bool
member key table = isJust (lookup key table)

-- | Whether the key has no value.
notMember :: Key -> IntMap a -> Bool
notMember key table = not (member key table)

-- | The entry with the greatest key below this one.
lookupLT :: Key -> IntMap a -> Maybe (Key, a)
lookupLT key !table = if key == minBound then Nothing else lookupLE (key - 1) table

-- | The entry with the least key above this one.
lookupGT :: Key -> IntMap a -> Maybe (Key, a)
lookupGT key !table = if key == maxBound then Nothing else lookupGE (key + 1) table

-- | The entry with the greatest key that is not above this one.
lookupLE :: Key -> IntMap a -> Maybe (Key, a)
lookupLE key table = entryIn (leafBefore key table)

-- | The entry with the least key that is not below this one.
lookupGE :: Key -> IntMap a -> Maybe (Key, a)
lookupGE key table = entryIn (leafAfter key table)

-- | The entries of the first map whose keys are not in the second.
difference, (\\) :: IntMap a -> IntMap b -> IntMap a
difference first second = align branch (\_ _ -> Nil) id (const Nil) first second
first \\ second = difference first second

-- | The entries of the first map whose keys are in the second.
intersection :: IntMap a -> IntMap b -> IntMap a
intersection first second = align branch const (const Nil) (const Nil) first second

-- | Whether no key is in both maps.
disjoint :: IntMap a -> IntMap b -> Bool
disjoint first second = align (const (&&)) (\_ _ -> False) (const True) (const True) first second

-- | Looks up each value of the second map in the first, and drops the entries for which that fails.
compose :: IntMap c -> IntMap Int -> IntMap c
compose Nil !_ = Nil
compose outer inner = mapEntries (\key middle -> leafOf key (lookup middle outer)) inner

-- | The entries whose keys are in the set.
restrictKeys :: IntMap a -> IntSet -> IntMap a
restrictKeys table set = selectKeys True table set

-- | The entries whose keys are not in the set.
withoutKeys :: IntMap a -> IntSet -> IntMap a
withoutKeys table set = selectKeys False table set

-- The entries for which being in the set is as wanted. The set narrows along with the map, so time is linear.
selectKeys :: Bool -> IntMap a -> IntSet -> IntMap a
selectKeys !_ Nil _ = Nil
selectKeys wanted leaf@(Leaf key _) set = if IntSet.member key set == wanted then leaf else Nil
selectKeys wanted table@(Branch pivot left right) set = case within (IntSet.baseOf (-1)) pivot set of
  IntSet.Nil -> if wanted then Nil else table
  near -> branch pivot (selectKeys wanted left near) (selectKeys wanted right near)

-- | Whether every entry of the first map is in the second.
isSubmapOf :: Eq a => IntMap a -> IntMap a -> Bool
isSubmapOf first second = isSubmapOfBy (==) first second

-- | Whether every key of the first map is in the second, with values that pass the test.
isSubmapOfBy :: (a -> b -> Bool) -> IntMap a -> IntMap b -> Bool
isSubmapOfBy _ Nil _ = True
isSubmapOfBy test (Leaf key x) second = maybe False (test x) (lookup key second)
isSubmapOfBy test (Branch pivot left right) second = case within (-1) pivot second of
  Branch other otherLeft otherRight ->
    other == pivot && isSubmapOfBy test left otherLeft && isSubmapOfBy test right otherRight
  _ -> False

-- | Whether the second map has all the entries of the first, and more.
isProperSubmapOf :: Eq a => IntMap a -> IntMap a -> Bool
isProperSubmapOf first second = isProperSubmapOfBy (==) first second

-- | 'isSubmapOfBy' where the second map must also have another key.
isProperSubmapOfBy :: (a -> b -> Bool) -> IntMap a -> IntMap b -> Bool
isProperSubmapOfBy test first second = isSubmapOfBy test first second && not (isSubmapOfBy (\_ _ -> True) second first)

-- | Changes the keys. Where several become one, the value of the greatest counts.
mapKeys :: (Key -> Key) -> IntMap a -> IntMap a
mapKeys f table = fromList [(f key, x) | (key, x) <- toAscList table]

-- | 'mapKeys' for a function that keeps the order. It takes linear time.
mapKeysMonotonic :: (Key -> Key) -> IntMap a -> IntMap a
mapKeysMonotonic f table = mapKeys f table

-- | The entries whose values pass the test.
filter :: (a -> Bool) -> IntMap a -> IntMap a
filter test table = filterWithKey (\_ x -> test x) table

-- | The entries that pass the test.
filterWithKey :: (Key -> a -> Bool) -> IntMap a -> IntMap a
filterWithKey test table = mapLeaves branch (\leaf -> if onLeaf False test leaf then leaf else Nil) table

-- | The entries whose values pass the test, and the others.
partition :: (a -> Bool) -> IntMap a -> (IntMap a, IntMap a)
partition test table = partitionWithKey (\_ x -> test x) table

-- | The entries that pass the test, and the others.
partitionWithKey :: (Key -> a -> Bool) -> IntMap a -> (IntMap a, IntMap a)
partitionWithKey test table =
  partitionLeaves (\leaf -> if onLeaf False test leaf then (leaf, Nil) else (Nil, leaf)) table

-- | The entries below the key, and those above it.
split :: Key -> IntMap a -> (IntMap a, IntMap a)
split _ Nil = (Nil, Nil)
split key table = (lower, higher)
  where
    !lower = cutBelow (const Nil) key table
    !higher = cutAbove (const Nil) key table

-- | 'split' that also gives the value of the key.
splitLookup :: Key -> IntMap a -> (IntMap a, Maybe a, IntMap a)
splitLookup _ Nil = (Nil, Nothing, Nil)
splitLookup key table = case split key table of
  (lower, higher) -> let !found = lookup key table in (lower, found, higher)

-- | The map in a few pieces, in ascending order. It takes constant time.
splitRoot :: IntMap a -> [IntMap a]
splitRoot table = halves table

-- | The set of the keys.
keysSet :: IntMap a -> IntSet
keysSet table = mapLeaves join (onLeaf IntSet.Nil (\key _ -> IntSet.singleton key)) table
  where
    join pivot left right
      | IntSet.baseOf pivot == pivot = fork pivot left right
      | otherwise = IntSet.Leaf (IntSet.baseOf pivot) (IntSet.bitsIn left + IntSet.bitsIn right)

-- | The entry with the least key, unless the map is empty.
lookupMin :: IntMap a -> Maybe (Key, a)
lookupMin table = entryIn (leastLeaf table)

-- | The entry with the greatest key, unless the map is empty.
lookupMax :: IntMap a -> Maybe (Key, a)
lookupMax table = entryIn (greatestLeaf table)

-- | The entry with the least key, of at least one.
findMin :: IntMap a -> (Key, a)
findMin table = fromMaybe (errorWithoutStackTrace "findMin: empty map has no minimal element") (lookupMin table)

-- | The entry with the greatest key, of at least one.
findMax :: IntMap a -> (Key, a)
findMax table = fromMaybe (errorWithoutStackTrace "findMax: empty map has no maximal element") (lookupMax table)

-- | Removes the entry with the least key, if there is one.
deleteMin :: IntMap a -> IntMap a
deleteMin table = editLeast (const Nil) table

-- | Removes the entry with the greatest key, if there is one.
deleteMax :: IntMap a -> IntMap a
deleteMax table = editGreatest (const Nil) table

-- | The entry with the least key, of at least one, and the others.
deleteFindMin :: IntMap a -> ((Key, a), IntMap a)
deleteFindMin table =
  fromMaybe (errorWithoutStackTrace "deleteFindMin: empty map has no minimal element") (minViewWithKey table)

-- | The entry with the greatest key, of at least one, and the others.
deleteFindMax :: IntMap a -> ((Key, a), IntMap a)
deleteFindMax table =
  fromMaybe (errorWithoutStackTrace "deleteFindMax: empty map has no maximal element") (maxViewWithKey table)

-- | The value of the least key and the other entries, unless the map is empty.
minView :: IntMap a -> Maybe (a, IntMap a)
minView table = minViewWithKey table >>= \((_, x), others) -> Just (x, others)

-- | The value of the greatest key and the other entries, unless the map is empty.
maxView :: IntMap a -> Maybe (a, IntMap a)
maxView table = maxViewWithKey table >>= \((_, x), others) -> Just (x, others)

-- | The entry with the least key and the others, unless the map is empty.
minViewWithKey :: IntMap a -> Maybe ((Key, a), IntMap a)
minViewWithKey table = lookupMin table >>= \entry -> let !others = deleteMin table in Just (entry, others)

-- | The entry with the greatest key and the others, unless the map is empty.
maxViewWithKey :: IntMap a -> Maybe ((Key, a), IntMap a)
maxViewWithKey table = lookupMax table >>= \entry -> let !others = deleteMax table in Just (entry, others)
