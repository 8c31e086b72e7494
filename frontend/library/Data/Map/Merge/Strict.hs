-- | Merging two maps by tactics, which evaluate each new value before they store it.
module Data.Map.Merge.Strict
  ( merge, mergeA, WhenMissing, WhenMatched, SimpleWhenMissing, SimpleWhenMatched, runWhenMissing, runWhenMatched
  , zipWithMatched, zipWithMaybeMatched, zipWithAMatched, zipWithMaybeAMatched
  , dropMissing, preserveMissing, preserveMissing', mapMissing, mapMaybeMissing, filterMissing
  , traverseMissing, traverseMaybeMissing, filterAMissing, mapWhenMissing, mapWhenMatched
  ) where

import Internal.Map.Evaluation (evaluatedJust, strictly)
import Internal.Map.Merge hiding (mapMaybeMissing)
import qualified Internal.Map.Merge as Any (mapMaybeMissing)
import Internal.Map.Transform (mapWithKey)

-- | Combines the two values.
zipWithMatched :: Applicative f => (k -> x -> y -> z) -> WhenMatched f k x y z
zipWithMatched f = zipWithMaybeMatched (\key x y -> Just (f key x y))

-- | Combines the two values, or removes the key.
zipWithMaybeMatched :: Applicative f => (k -> x -> y -> Maybe z) -> WhenMatched f k x y z
zipWithMaybeMatched f = WhenMatched (\key x y -> pure $! evaluatedJust (f key x y))

-- | Combines the two values with an effect.
zipWithAMatched :: Applicative f => (k -> x -> y -> f z) -> WhenMatched f k x y z
zipWithAMatched f = WhenMatched (\key x y -> fmap (Just $!) (f key x y))

-- | Combines the two values, or removes the key, with an effect.
zipWithMaybeAMatched :: Applicative f => (k -> x -> y -> f (Maybe z)) -> WhenMatched f k x y z
zipWithMaybeAMatched f = WhenMatched (\key x y -> fmap evaluatedJust (f key x y))

-- | Keeps the entries, and evaluates their values.
preserveMissing' :: Applicative f => WhenMissing f k x x
preserveMissing' = WhenMissing (\tree -> foldr seq (pure tree) tree) (\_ !x -> pure (Just x))

-- | Changes each value.
mapMissing :: Applicative f => (k -> x -> y) -> WhenMissing f k x y
mapMissing f = mapMissingBy strictly f

-- | Changes or removes each entry.
mapMaybeMissing :: Applicative f => (k -> x -> Maybe y) -> WhenMissing f k x y
mapMaybeMissing f = Any.mapMaybeMissing (\key x -> evaluatedJust (f key x))

-- | Changes each value with an effect.
traverseMissing :: Applicative f => (k -> x -> f y) -> WhenMissing f k x y
traverseMissing f = traverseMissingBy strictly f

-- | Changes or removes each entry with an effect.
traverseMaybeMissing :: Applicative f => (k -> x -> f (Maybe y)) -> WhenMissing f k x y
traverseMaybeMissing f = traverseMaybeMissingBy strictly f

-- | Applies the function to each value that the tactic gives.
mapWhenMissing :: Functor f => (a -> b) -> WhenMissing f k x a -> WhenMissing f k x b
mapWhenMissing f (WhenMissing forTree forEntry) = WhenMissing
  (\tree -> fmap (mapWithKey strictly (\_ -> f)) (forTree tree))
  (\key x -> fmap (evaluatedJust . fmap f) (forEntry key x))

-- | Applies the function to each value that the tactic gives.
mapWhenMatched :: Functor f => (a -> b) -> WhenMatched f k x y a -> WhenMatched f k x y b
mapWhenMatched f (WhenMatched forKey) = WhenMatched (\key x y -> fmap (evaluatedJust . fmap f) (forKey key x y))
