-- | Maps from integers, as Patricia trees, that evaluate each value as they store it.
--
-- The type is that of "Data.IntMap.Lazy", so its instances are lazy. See "Leaf functions" in "Internal.IntMap".
module Data.IntMap.Strict
  ( module Internal.IntMap.Common, singleton, fromSet, fromList, fromListWith, fromListWithKey
  , fromAscList, fromAscListWith, fromAscListWithKey, fromDistinctAscList
  , insert, insertWith, insertWithKey, insertLookupWithKey
  , adjust, adjustWithKey, update, updateWithKey, updateLookupWithKey, alter, alterF
  , updateMin, updateMax, updateMinWithKey, updateMaxWithKey
  , unionWith, unionWithKey, unionsWith, differenceWith, differenceWithKey, intersectionWith, intersectionWithKey
  , mergeWithKey, map, mapWithKey, mapMaybe, mapMaybeWithKey, mapEither, mapEitherWithKey, mapKeysWith
  , traverseWithKey, traverseMaybeWithKey, mapAccum, mapAccumWithKey, mapAccumRWithKey
  ) where

import qualified Data.Foldable as Foldable
import Internal.IntMap hiding (fromList, insert)
import qualified Internal.IntMap as Lazy
import Internal.IntMap.Common
import Internal.IntSet (IntSet)
import qualified Internal.IntSet as IntSet
import Internal.Patricia
import Prelude hiding (filter, foldl, foldr, lookup, map, null)

strictLeaf :: Key -> a -> IntMap a
strictLeaf key !x = Leaf key x

strictLeafOf :: Key -> Maybe a -> IntMap a
strictLeafOf key optional = maybe Nil (strictLeaf key) optional

-- | The map with one entry.
singleton :: Key -> a -> IntMap a
singleton key x = strictLeaf key x

-- | The map that gives each member of the set its image.
fromSet :: (Key -> a) -> IntSet -> IntMap a
fromSet f set = insertAll id (\key _ -> strictLeaf key (f key)) (IntSet.toAscList set)

-- | The map with these entries. Of two for one key, the later counts.
fromList :: [(Key, a)] -> IntMap a
fromList entries = fromEntries insert entries

-- | 'fromList' that combines each later value of a key with what it has so far, which comes second.
fromListWith :: (a -> a -> a) -> [(Key, a)] -> IntMap a
fromListWith combine entries = fromEntries (insertWith combine) entries

-- | 'fromListWith' that also passes the key.
fromListWithKey :: (Key -> a -> a -> a) -> [(Key, a)] -> IntMap a
fromListWithKey combine entries = fromEntries (insertWithKey combine) entries

-- | 'fromList' for keys that never descend. It takes linear time.
fromAscList :: [(Key, a)] -> IntMap a
fromAscList entries = fromAscListWithKey (\_ x _ -> x) entries

-- | 'fromListWith' for keys that never descend. It takes linear time.
fromAscListWith :: (a -> a -> a) -> [(Key, a)] -> IntMap a
fromAscListWith combine entries = fromAscListWithKey (\_ x y -> combine x y) entries

-- | 'fromListWithKey' for keys that never descend. It takes linear time.
fromAscListWithKey :: (Key -> a -> a -> a) -> [(Key, a)] -> IntMap a
fromAscListWithKey combine entries = foldl' (\whole x -> x `seq` whole) table table
  where
    -- The first value of a key is evaluated only if it stays.
    table = fromEntries (\key x -> insertLeaf (`Leaf` x) (\_ old -> strictLeaf key (combine key x old)) key) entries

-- | 'fromList' for keys that always ascend. It takes linear time.
fromDistinctAscList :: [(Key, a)] -> IntMap a
fromDistinctAscList entries = fromList entries

-- | Gives a key a value, in place of any that it has.
insert :: Key -> a -> IntMap a -> IntMap a
insert key !x table = Lazy.insert key x table

-- | 'insert' that combines the new value with any old one, which comes second.
insertWith :: (a -> a -> a) -> Key -> a -> IntMap a -> IntMap a
insertWith combine key x table = insertWithKey (\_ new old -> combine new old) key x table

-- | 'insertWith' that also passes the key.
insertWithKey :: (Key -> a -> a -> a) -> Key -> a -> IntMap a -> IntMap a
insertWithKey combine key x table =
  insertLeaf (`strictLeaf` x) (\found old -> strictLeaf found (combine found x old)) key table

-- | 'insertWithKey' that also gives the old value.
insertLookupWithKey :: (Key -> a -> a -> a) -> Key -> a -> IntMap a -> (Maybe a, IntMap a)
insertLookupWithKey combine key x table =
  let { !old = lookup key table; !new = insertWithKey combine key x table } in (old, new)

-- | Changes the value of a key, if it has one.
adjust :: (a -> a) -> Key -> IntMap a -> IntMap a
adjust f key table = adjustWithKey (\_ x -> f x) key table

-- | 'adjust' that also passes the key.
adjustWithKey :: (Key -> a -> a) -> Key -> IntMap a -> IntMap a
adjustWithKey f key table = updateLeaf (\found x -> strictLeaf found (f found x)) key table

-- | Changes or removes the value of a key, if it has one.
update :: (a -> Maybe a) -> Key -> IntMap a -> IntMap a
update f key table = updateWithKey (\_ x -> f x) key table

-- | 'update' that also passes the key.
updateWithKey :: (Key -> a -> Maybe a) -> Key -> IntMap a -> IntMap a
updateWithKey f key table = updateLeaf (\found x -> strictLeafOf found (f found x)) key table

-- | 'updateWithKey' that also gives the old value.
updateLookupWithKey :: (Key -> a -> Maybe a) -> Key -> IntMap a -> (Maybe a, IntMap a)
updateLookupWithKey f key table = case lookup key table of
  Nothing -> (Nothing, table)
  old -> let !new = updateWithKey f key table in (old, new)

-- | Adds, changes or removes the value of a key.
alter :: (Maybe a -> Maybe a) -> Key -> IntMap a -> IntMap a
alter f key table = editLeaf (\leaf -> let !old = valueIn leaf in strictLeafOf key (f old)) key table

-- | 'alter' by an action.
alterF :: Functor f => (Maybe a -> f (Maybe a)) -> Key -> IntMap a -> f (IntMap a)
alterF action key table = fmap (maybe (delete key table) (\x -> insert key x table)) (action (lookup key table))

-- | Changes or removes the value of the least key, of at least one.
updateMin :: (a -> Maybe a) -> IntMap a -> IntMap a
updateMin f table = updateMinWithKey (\_ x -> f x) table

-- | Changes or removes the value of the greatest key, of at least one.
updateMax :: (a -> Maybe a) -> IntMap a -> IntMap a
updateMax f table = updateMaxWithKey (\_ x -> f x) table

-- | 'updateMin' that also passes the key.
updateMinWithKey :: (Key -> a -> Maybe a) -> IntMap a -> IntMap a
updateMinWithKey f table = updateLeast (\key x -> strictLeafOf key (f key x)) table

-- | 'updateMax' that also passes the key.
updateMaxWithKey :: (Key -> a -> Maybe a) -> IntMap a -> IntMap a
updateMaxWithKey f table = updateGreatest (\key x -> strictLeafOf key (f key x)) table

-- | The entries of either map, with the values combined where a key is in both.
unionWith :: (a -> a -> a) -> IntMap a -> IntMap a -> IntMap a
unionWith combine first second = unionWithKey (\_ x y -> combine x y) first second

-- | 'unionWith' that also passes the key.
unionWithKey :: (Key -> a -> a -> a) -> IntMap a -> IntMap a -> IntMap a
unionWithKey combine first second = unionEntries (\key x y -> strictLeaf key (combine key x y)) first second

-- | 'unionWith' over all the maps, from the left.
unionsWith :: Foldable f => (a -> a -> a) -> f (IntMap a) -> IntMap a
unionsWith combine tables = Foldable.foldl' (unionWith combine) Nil tables

-- | The first map, with each value whose key is also in the second changed or removed.
differenceWith :: (a -> b -> Maybe a) -> IntMap a -> IntMap b -> IntMap a
differenceWith combine first second = differenceWithKey (\_ x y -> combine x y) first second

-- | 'differenceWith' that also passes the key.
differenceWithKey :: (Key -> a -> b -> Maybe a) -> IntMap a -> IntMap b -> IntMap a
differenceWithKey combine first second = differenceEntries (\key x y -> strictLeafOf key (combine key x y)) first second

-- | The keys of both maps, with their values combined.
intersectionWith :: (a -> b -> c) -> IntMap a -> IntMap b -> IntMap c
intersectionWith combine first second = intersectionWithKey (\_ x y -> combine x y) first second

-- | 'intersectionWith' that also passes the key.
intersectionWithKey :: (Key -> a -> b -> c) -> IntMap a -> IntMap b -> IntMap c
intersectionWithKey combine first second =
  intersectionEntries (\key x y -> strictLeaf key (combine key x y)) first second

-- | Merges by functions for a key of both maps, and for a part of either alone, to which they must add no key.
mergeWithKey
  :: (Key -> a -> b -> Maybe c) -> (IntMap a -> IntMap c) -> (IntMap b -> IntMap c) -> IntMap a -> IntMap b -> IntMap c
mergeWithKey combine onlyFirst onlySecond first second =
  align branch (onLeaves Nil (\key x y -> strictLeafOf key (combine key x y))) onlyFirst onlySecond first second

-- | Changes every value.
map :: (a -> b) -> IntMap a -> IntMap b
map f table = mapWithKey (\_ x -> f x) table

-- | 'map' that also passes the keys.
mapWithKey :: (Key -> a -> b) -> IntMap a -> IntMap b
mapWithKey f table = mapEntries (\key x -> strictLeaf key (f key x)) table

-- | Changes or removes every value.
mapMaybe :: (a -> Maybe b) -> IntMap a -> IntMap b
mapMaybe f table = mapMaybeWithKey (\_ x -> f x) table

-- | 'mapMaybe' that also passes the keys.
mapMaybeWithKey :: (Key -> a -> Maybe b) -> IntMap a -> IntMap b
mapMaybeWithKey f table = mapEntries (\key x -> strictLeafOf key (f key x)) table

-- | The entries whose images are 'Left', and those whose images are 'Right'.
mapEither :: (a -> Either b c) -> IntMap a -> (IntMap b, IntMap c)
mapEither f table = mapEitherWithKey (\_ x -> f x) table

-- | 'mapEither' that also passes the keys.
mapEitherWithKey :: (Key -> a -> Either b c) -> IntMap a -> (IntMap b, IntMap c)
mapEitherWithKey f table = partitionLeaves (onLeaf (Nil, Nil) part) table
  where
    part key x = either (\y -> (strictLeaf key y, Nil)) (\z -> (Nil, strictLeaf key z)) (f key x)

-- | 'mapKeys' that combines the values of keys that become one. That of the greater key comes first.
mapKeysWith :: (a -> a -> a) -> (Key -> Key) -> IntMap a -> IntMap a
mapKeysWith combine f table = fromListWith combine [(f key, x) | (key, x) <- toAscList table]

-- | Changes every value by an action, from the least key.
traverseWithKey :: Applicative t => (Key -> a -> t b) -> IntMap a -> t (IntMap b)
traverseWithKey action table = traverseEntries (\key x -> fmap (strictLeaf key) (action key x)) table

-- | Changes or removes every value by an action, from the least key.
traverseMaybeWithKey :: Applicative f => (Key -> a -> f (Maybe b)) -> IntMap a -> f (IntMap b)
traverseMaybeWithKey action table = traverseEntries (\key x -> fmap (strictLeafOf key) (action key x)) table

-- | 'map' that passes a state along, from the least key.
mapAccum :: (a -> b -> (a, c)) -> a -> IntMap b -> (a, IntMap c)
mapAccum step start table = mapAccumWithKey (\state _ x -> step state x) start table

-- | 'mapAccum' that also passes the keys.
mapAccumWithKey :: (a -> Key -> b -> (a, c)) -> a -> IntMap b -> (a, IntMap c)
mapAccumWithKey step start table = accumulate True step start table

-- | 'mapAccumWithKey' from the greatest key.
mapAccumRWithKey :: (a -> Key -> b -> (a, c)) -> a -> IntMap b -> (a, IntMap c)
mapAccumRWithKey step start table = accumulate False step start table

accumulate :: Bool -> (a -> Key -> b -> (a, c)) -> a -> IntMap b -> (a, IntMap c)
accumulate ascending step start whole = go start whole
  where
    go state Nil = state `seq` (state, Nil)
    go state (Leaf key x) = case step state key x of
      (!next, !y) -> (next, Leaf key y)
    go state (Branch pivot left right) = (end, changed)
      where
        !(middle, early) = go state (if ascending then left else right)
        !(end, late) = go middle (if ascending then right else left)
        !changed = if ascending then Branch pivot early late else Branch pivot late early
