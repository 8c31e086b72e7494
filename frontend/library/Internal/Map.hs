-- | The operations on maps that store no new value, and so are the same for lazy and strict maps.
module Internal.Map
  ( Map, empty, null, size, delete, valid
  , lookup, (!?), (!), findWithDefault, member, notMember, lookupLT, lookupGT, lookupLE, lookupGE
  , union, unions, difference, (\\), intersection, disjoint, compose, restrictKeys, withoutKeys
  , isSubmapOf, isSubmapOfBy, isProperSubmapOf, isProperSubmapOfBy
  , mapKeys, mapKeysMonotonic, filter, filterWithKey, partition, partitionWithKey
  , foldr, foldl, foldr', foldl', foldrWithKey, foldlWithKey, foldrWithKey', foldlWithKey', foldMapWithKey
  , elems, keys, keysSet, assocs, toList, toAscList, toDescList
  , takeWhileAntitone, dropWhileAntitone, spanAntitone, split, splitLookup, splitRoot
  , lookupIndex, findIndex, elemAt, deleteAt, take, drop, splitAt
  , lookupMin, lookupMax, findMin, findMax, deleteMin, deleteMax, deleteFindMin, deleteFindMax
  , minView, maxView, minViewWithKey, maxViewWithKey
  ) where

import Internal.Map.Combine
import Internal.Map.Fold
import Internal.Map.Index
import Internal.Map.Instances (Set (..))
import Internal.Map.Query
import Internal.Map.Transform
import Internal.Map.Tree
import Internal.Map.Update
import Prelude (Ord, (<$))

-- | The set of the keys.
keysSet :: Map k a -> Set k
keysSet tree = Set (() <$ tree)

-- | The entries whose keys are in the set.
restrictKeys :: Ord k => Map k a -> Set k -> Map k a
restrictKeys tree (Set wanted) = intersection tree wanted

-- | The entries whose keys are not in the set.
withoutKeys :: Ord k => Map k a -> Set k -> Map k a
withoutKeys tree (Set unwanted) = difference tree unwanted
