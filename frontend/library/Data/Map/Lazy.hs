-- | Finite maps with ordered keys, whose operations evaluate keys but leave values as they are.
module Data.Map.Lazy
  ( module Internal.Map
  , singleton, fromSet, fromList, fromListWith, fromListWithKey, fromAscList, fromAscListWith, fromAscListWithKey
  , fromDistinctAscList, fromDescList, fromDescListWith, fromDescListWithKey, fromDistinctDescList, insert
  , insertWith, insertWithKey, insertLookupWithKey, adjust, adjustWithKey, update, Any.updateWithKey
  , Any.updateLookupWithKey, Any.alter, alterF, Any.updateAt, updateMin, Any.updateMinWithKey, updateMax
  , Any.updateMaxWithKey, unionWith, unionWithKey, unionsWith, differenceWith, Any.differenceWithKey
  , intersectionWith, intersectionWithKey, mergeWithKey, map, mapWithKey, traverseWithKey, traverseMaybeWithKey
  , mapAccum, mapAccumWithKey, mapAccumRWithKey, mapKeysWith, mapMaybe, Any.mapMaybeWithKey, mapEither
  , mapEitherWithKey
  ) where

import qualified Data.Foldable as Foldable
import Internal.Map
import qualified Internal.Map.Build as Any
import qualified Internal.Map.Combine as Any
import Internal.Map.Evaluation (lazily)
import qualified Internal.Map.Index as Any
import Internal.Map.Instances (Set (..))
import qualified Internal.Map.Transform as Any
import Internal.Map.Tree (leaf)
import qualified Internal.Map.Update as Any
import Prelude hiding (drop, filter, foldl, foldr, lookup, map, null, splitAt, take)

-- | The map of one entry.
singleton :: k -> a -> Map k a
singleton key value = leaf key value

-- | The map from each element of the set to its image.
fromSet :: (k -> a) -> Set k -> Map k a
fromSet f (Set tree) = mapWithKey (\key _ -> f key) tree

-- | The map of the entries, of which the last wins for each key.
fromList :: Ord k => [(k, a)] -> Map k a
fromList entries = Any.fromListBy lazily id entries

-- | The map of the entries, where the function combines a later value with an earlier one of the same key.
fromListWith :: Ord k => (a -> a -> a) -> [(k, a)] -> Map k a
fromListWith combine entries = fromListWithKey (\_ new old -> combine new old) entries

-- | 'fromListWith' whose function also takes the key.
fromListWithKey :: Ord k => (k -> a -> a -> a) -> [(k, a)] -> Map k a
fromListWithKey combine entries = Any.fromListWithKey lazily combine entries

-- | 'fromList' in linear time, for keys that ascend.
fromAscList :: Eq k => [(k, a)] -> Map k a
fromAscList entries = fromAscListWith const entries

-- | 'fromListWith' in linear time, for keys that ascend.
fromAscListWith :: Eq k => (a -> a -> a) -> [(k, a)] -> Map k a
fromAscListWith combine entries = fromAscListWithKey (\_ new old -> combine new old) entries

-- | 'fromListWithKey' in linear time, for keys that ascend.
fromAscListWithKey :: Eq k => (k -> a -> a -> a) -> [(k, a)] -> Map k a
fromAscListWithKey combine entries = fromDistinctAscList (Any.combineRuns lazily combine entries)

-- | 'fromList' in linear time, for keys that strictly ascend.
fromDistinctAscList :: [(k, a)] -> Map k a
fromDistinctAscList entries = Any.fromDistinctAscBy lazily id entries

-- | 'fromList' in linear time, for keys that descend.
fromDescList :: Eq k => [(k, a)] -> Map k a
fromDescList entries = fromDescListWith const entries

-- | 'fromListWith' in linear time, for keys that descend.
fromDescListWith :: Eq k => (a -> a -> a) -> [(k, a)] -> Map k a
fromDescListWith combine entries = fromDescListWithKey (\_ new old -> combine new old) entries

-- | 'fromListWithKey' in linear time, for keys that descend.
fromDescListWithKey :: Eq k => (k -> a -> a -> a) -> [(k, a)] -> Map k a
fromDescListWithKey combine entries = fromDistinctDescList (Any.combineRuns lazily combine entries)

-- | 'fromList' in linear time, for keys that strictly descend.
fromDistinctDescList :: [(k, a)] -> Map k a
fromDistinctDescList entries = Any.fromDistinctDescBy lazily id entries

-- | Adds an entry, which replaces any with an equal key.
insert :: Ord k => k -> a -> Map k a -> Map k a
insert key value tree = Any.insert key value tree

-- | Adds an entry. If the map has its key, the function combines the new value with the old.
insertWith :: Ord k => (a -> a -> a) -> k -> a -> Map k a -> Map k a
insertWith combine key value tree = insertWithKey (\_ new old -> combine new old) key value tree

-- | 'insertWith' whose function also takes the key.
insertWithKey :: Ord k => (k -> a -> a -> a) -> k -> a -> Map k a -> Map k a
insertWithKey combine key value tree = Any.insertWithKey lazily combine key value tree

-- | The old value at the key, and the result of 'insertWithKey'.
insertLookupWithKey :: Ord k => (k -> a -> a -> a) -> k -> a -> Map k a -> (Maybe a, Map k a)
insertLookupWithKey combine key value tree = Any.insertLookupWithKey lazily combine key value tree

-- | Changes the value at the key, if there is one.
adjust :: Ord k => (a -> a) -> k -> Map k a -> Map k a
adjust f key tree = adjustWithKey (\_ value -> f value) key tree

-- | 'adjust' whose function also takes the key.
adjustWithKey :: Ord k => (k -> a -> a) -> k -> Map k a -> Map k a
adjustWithKey f key tree = Any.adjustWithKey lazily f key tree

-- | Changes or removes the entry at the key, if there is one.
update :: Ord k => (a -> Maybe a) -> k -> Map k a -> Map k a
update f key tree = Any.updateWithKey (\_ value -> f value) key tree

-- | 'alter' with an effect.
alterF :: (Functor f, Ord k) => (Maybe a -> f (Maybe a)) -> k -> Map k a -> f (Map k a)
alterF f key tree = Any.alterF lazily f key tree

-- | Changes or removes the entry with the least key, if there is one.
updateMin :: (a -> Maybe a) -> Map k a -> Map k a
updateMin f tree = Any.updateMinWithKey (\_ value -> f value) tree

-- | Changes or removes the entry with the greatest key, if there is one.
updateMax :: (a -> Maybe a) -> Map k a -> Map k a
updateMax f tree = Any.updateMaxWithKey (\_ value -> f value) tree

-- | The entries of both maps, where the function combines the values of a key that both have.
unionWith :: Ord k => (a -> a -> a) -> Map k a -> Map k a -> Map k a
unionWith combine first second = unionWithKey (\_ x y -> combine x y) first second

-- | 'unionWith' whose function also takes the key.
unionWithKey :: Ord k => (k -> a -> a -> a) -> Map k a -> Map k a -> Map k a
unionWithKey combine first second = Any.unionWithKey lazily combine first second

-- | 'unionWith' of all the maps, from the left.
unionsWith :: (Foldable f, Ord k) => (a -> a -> a) -> f (Map k a) -> Map k a
unionsWith combine trees = Foldable.foldl' (unionWith combine) empty trees

-- | The entries of the first map, where the function changes or removes those whose keys the second has.
differenceWith :: Ord k => (a -> b -> Maybe a) -> Map k a -> Map k b -> Map k a
differenceWith f first second = Any.differenceWithKey (\_ x y -> f x y) first second

-- | The keys that both maps have, each with the function of its two values.
intersectionWith :: Ord k => (a -> b -> c) -> Map k a -> Map k b -> Map k c
intersectionWith combine first second = intersectionWithKey (\_ x y -> combine x y) first second

-- | 'intersectionWith' whose function also takes the key.
intersectionWithKey :: Ord k => (k -> a -> b -> c) -> Map k a -> Map k b -> Map k c
intersectionWithKey combine first second = Any.intersectionWithKey lazily combine first second

-- | Merges maps with a function for a key that both have, and one for the pieces of each that the other lacks.
mergeWithKey ::
  Ord k => (k -> a -> b -> Maybe c) -> (Map k a -> Map k c) -> (Map k b -> Map k c) -> Map k a -> Map k b -> Map k c
mergeWithKey both = Any.mergeWithKey lazily both

-- | Applies the function to every value.
map :: (a -> b) -> Map k a -> Map k b
map f tree = mapWithKey (\_ value -> f value) tree

-- | 'map' whose function also takes the key.
mapWithKey :: (k -> a -> b) -> Map k a -> Map k b
mapWithKey f tree = Any.mapWithKey lazily f tree

-- | Runs an action for each entry in ascending order, for its new value.
traverseWithKey :: Applicative t => (k -> a -> t b) -> Map k a -> t (Map k b)
traverseWithKey f tree = Any.traverseWithKey lazily f tree

-- | Runs an action for each entry in ascending order, which gives its new value or removes it.
traverseMaybeWithKey :: Applicative f => (k -> a -> f (Maybe b)) -> Map k a -> f (Map k b)
traverseMaybeWithKey f tree = Any.traverseMaybeWithKey lazily f tree

-- | Changes every value, and passes a state along in ascending order.
mapAccum :: (a -> b -> (a, c)) -> a -> Map k b -> (a, Map k c)
mapAccum f start tree = mapAccumWithKey (\state _ value -> f state value) start tree

-- | 'mapAccum' whose function also takes the key.
mapAccumWithKey :: (a -> k -> b -> (a, c)) -> a -> Map k b -> (a, Map k c)
mapAccumWithKey f start tree = Any.mapAccumWithKey lazily f start tree

-- | 'mapAccumWithKey' in descending order.
mapAccumRWithKey :: (a -> k -> b -> (a, c)) -> a -> Map k b -> (a, Map k c)
mapAccumRWithKey f start tree = Any.mapAccumRWithKey lazily f start tree

-- | Applies a function to every key. Where images are equal, the other combines a later value with an earlier one.
mapKeysWith :: Ord k2 => (a -> a -> a) -> (k1 -> k2) -> Map k1 a -> Map k2 a
mapKeysWith combine f tree = fromListWith combine [(f key, value) | (key, value) <- toList tree]

-- | Changes or removes every value.
mapMaybe :: (a -> Maybe b) -> Map k a -> Map k b
mapMaybe f tree = Any.mapMaybeWithKey (\_ value -> f value) tree

-- | The entries for whose values the function gives a 'Left', and those for which it gives a 'Right'.
mapEither :: (a -> Either b c) -> Map k a -> (Map k b, Map k c)
mapEither f tree = mapEitherWithKey (\_ value -> f value) tree

-- | 'mapEither' whose function also takes the key.
mapEitherWithKey :: (k -> a -> Either b c) -> Map k a -> (Map k b, Map k c)
mapEitherWithKey f tree = Any.mapEitherWithKey lazily f tree
