-- | Changing or filtering all entries of a map.
module Internal.Map.Transform
  ( mapWithKey, mapKeysMonotonic, mapKeys, traverseWithKey, traverseMaybeWithKey, mapAccumWithKey, mapAccumRWithKey
  , filter, filterWithKey, partition, partitionWithKey, mapMaybeWithKey, mapEitherWithKey, compose, keepRoot
  ) where

import Control.Applicative (liftA3)
import Internal.Map.Build (fromListBy)
import Internal.Map.Evaluation (Evaluation, lazily)
import Internal.Map.Fold (toList)
import Internal.Map.Query (lookup)
import Internal.Map.Tree
import Prelude hiding (filter, lookup, null)

-- | Applies the function to every entry, for its new value.
mapWithKey :: Evaluation -> (k -> a -> b) -> Map k a -> Map k b
mapWithKey store f whole = go whole
  where
    go Tip = Tip
    go (Node count key x left right) = let y = f key x in y `store` Node count key y (go left) (go right)

-- | Applies a strictly increasing function to every key, in linear time.
mapKeysMonotonic :: (k1 -> k2) -> Map k1 a -> Map k2 a
mapKeysMonotonic f whole = go whole
  where
    go Tip = Tip
    go (Node count key x left right) = Node count (f key) x (go left) (go right)

-- | Applies the function to every key. Of keys with equal images, the greatest gives the value.
mapKeys :: Ord k2 => (k1 -> k2) -> Map k1 a -> Map k2 a
mapKeys f tree = fromListBy lazily (\(key, value) -> (f key, value)) (toList tree)

-- | Runs an action for each entry in ascending order, for its new value.
traverseWithKey :: Applicative t => Evaluation -> (k -> a -> t b) -> Map k a -> t (Map k b)
traverseWithKey store f whole = go whole
  where
    go Tip = pure Tip
    go (Node 1 key x _ _) = fmap (\y -> y `store` leaf key y) (f key x)
    go (Node count key x left right) =
      liftA3 (\below y above -> y `store` Node count key y below above) (go left) (f key x) (go right)

-- | Runs an action for each entry in ascending order, which gives its new value or removes it.
traverseMaybeWithKey :: Applicative f => Evaluation -> (k -> a -> f (Maybe b)) -> Map k a -> f (Map k b)
traverseMaybeWithKey store f whole = go whole
  where
    go Tip = pure Tip
    go (Node 1 key x _ _) = fmap (maybe Tip (\y -> y `store` leaf key y)) (f key x)
    go (Node _ key x left right) = liftA3 (rebuild key) (go left) (f key x) (go right)
    rebuild key below result above = maybe (append below above) (\y -> y `store` join key y below above) result

-- | Changes every value, and passes a state along in ascending order.
mapAccumWithKey :: Evaluation -> (a -> k -> b -> (a, c)) -> a -> Map k b -> (a, Map k c)
mapAccumWithKey _ _ state Tip = (state, Tip)
mapAccumWithKey store f state (Node count key x left right) = y `store` (final, Node count key y below above)
  where
    (before, below) = mapAccumWithKey store f state left
    (after, y) = f before key x
    (final, above) = mapAccumWithKey store f after right

-- | Changes every value, and passes a state along in descending order.
mapAccumRWithKey :: Evaluation -> (a -> k -> b -> (a, c)) -> a -> Map k b -> (a, Map k c)
mapAccumRWithKey _ _ state Tip = (state, Tip)
mapAccumRWithKey store f state (Node count key x left right) = y `store` (final, Node count key y below above)
  where
    (before, above) = mapAccumRWithKey store f state right
    (after, y) = f before key x
    (final, below) = mapAccumRWithKey store f after left

-- | The root of a tree between new sides, which both have only lost entries or both only gained some.
-- If none came or went, the result is the tree itself.
keepRoot :: Map k a -> Map k a -> Map k a -> Map k a
keepRoot tree !left !right = case tree of
  Node count key value _ _ | size left + size right + 1 /= count -> join key value left right
  _ -> tree

-- | The entries whose values pass the test.
filter :: (a -> Bool) -> Map k a -> Map k a
filter test tree = filterWithKey (\_ value -> test value) tree

-- | The entries that pass the test.
filterWithKey :: (k -> a -> Bool) -> Map k a -> Map k a
filterWithKey test whole = go whole
  where
    go Tip = Tip
    go tree@(Node _ key value left right)
      | test key value = keepRoot tree (go left) (go right)
      | otherwise = append (go left) (go right)

-- | The entries whose values pass the test, and the others.
partition :: (a -> Bool) -> Map k a -> (Map k a, Map k a)
partition test tree = partitionWithKey (\_ value -> test value) tree

data Parts k a b = Parts !(Map k a) !(Map k b)

-- | The entries that pass the test, and the others.
partitionWithKey :: (k -> a -> Bool) -> Map k a -> (Map k a, Map k a)
partitionWithKey test whole = case go whole of Parts passed failed -> (passed, failed)
  where
    go Tip = Parts Tip Tip
    go tree@(Node _ key value left right) = case (go left, go right) of
      (Parts passedLeft failedLeft, Parts passedRight failedRight)
        | test key value -> Parts (keepRoot tree passedLeft passedRight) (append failedLeft failedRight)
        | otherwise -> Parts (append passedLeft passedRight) (keepRoot tree failedLeft failedRight)

-- | Changes or removes every entry.
mapMaybeWithKey :: (k -> a -> Maybe b) -> Map k a -> Map k b
mapMaybeWithKey f whole = go whole
  where
    go Tip = Tip
    go (Node _ key x left right) = case f key x of
      Just y -> join key y (go left) (go right)
      Nothing -> append (go left) (go right)

-- | The entries for which the function gives a 'Left', and those for which it gives a 'Right'.
mapEitherWithKey :: Evaluation -> (k -> a -> Either b c) -> Map k a -> (Map k b, Map k c)
mapEitherWithKey store f whole = case go whole of Parts lefts rights -> (lefts, rights)
  where
    go Tip = Parts Tip Tip
    go (Node _ key x left right) = case (go left, go right) of
      (Parts leftsBelow rightsBelow, Parts leftsAbove rightsAbove) -> case f key x of
        Left y -> y `store` Parts (join key y leftsBelow leftsAbove) (append rightsBelow rightsAbove)
        Right z -> z `store` Parts (append leftsBelow leftsAbove) (join key z rightsBelow rightsAbove)

-- | Looks each value of the second map up in the first, and keeps the entries for which that succeeds.
compose :: Ord b => Map b c -> Map a b -> Map a c
compose outer !inner = if null outer then Tip else mapMaybeWithKey (\_ key -> lookup key outer) inner
