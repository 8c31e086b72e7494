-- | Merging two maps by tactics, which leave the values that they store unevaluated.
module Data.Map.Merge.Lazy
  ( merge, mergeA, WhenMissing, WhenMatched, SimpleWhenMissing, SimpleWhenMatched, runWhenMissing, runWhenMatched
  , zipWithMatched, zipWithMaybeMatched, zipWithAMatched, zipWithMaybeAMatched
  , dropMissing, preserveMissing, mapMissing, mapMaybeMissing, filterMissing
  , traverseMissing, traverseMaybeMissing, filterAMissing
  , mapWhenMissing, mapWhenMatched, lmapWhenMissing, contramapFirstWhenMatched, contramapSecondWhenMatched
  ) where

import Internal.Map.Evaluation (lazily)
import Internal.Map.Merge

-- | Combines the two values.
zipWithMatched :: Applicative f => (k -> x -> y -> z) -> WhenMatched f k x y z
zipWithMatched f = zipWithMaybeMatched (\key x y -> Just (f key x y))

-- | Combines the two values, or removes the key.
zipWithMaybeMatched :: Applicative f => (k -> x -> y -> Maybe z) -> WhenMatched f k x y z
zipWithMaybeMatched f = WhenMatched (\key x y -> pure (f key x y))

-- | Combines the two values with an effect.
zipWithAMatched :: Applicative f => (k -> x -> y -> f z) -> WhenMatched f k x y z
zipWithAMatched f = WhenMatched (\key x y -> fmap Just (f key x y))

-- | Combines the two values, or removes the key, with an effect.
zipWithMaybeAMatched :: (k -> x -> y -> f (Maybe z)) -> WhenMatched f k x y z
zipWithMaybeAMatched f = WhenMatched f

-- | Changes each value.
mapMissing :: Applicative f => (k -> x -> y) -> WhenMissing f k x y
mapMissing f = mapMissingBy lazily f

-- | Changes each value with an effect.
traverseMissing :: Applicative f => (k -> x -> f y) -> WhenMissing f k x y
traverseMissing f = traverseMissingBy lazily f

-- | Changes or removes each entry with an effect.
traverseMaybeMissing :: Applicative f => (k -> x -> f (Maybe y)) -> WhenMissing f k x y
traverseMaybeMissing f = traverseMaybeMissingBy lazily f

-- | Applies the function to each value that the tactic gives.
mapWhenMissing :: (Applicative f, Monad f) => (a -> b) -> WhenMissing f k x a -> WhenMissing f k x b
mapWhenMissing f tactic = fmap f tactic

-- | Applies the function to each value that the tactic gives.
mapWhenMatched :: Functor f => (a -> b) -> WhenMatched f k x y a -> WhenMatched f k x y b
mapWhenMatched f tactic = fmap f tactic

-- | Applies the function to each value before the tactic sees it.
lmapWhenMissing :: (b -> a) -> WhenMissing f k a x -> WhenMissing f k b x
lmapWhenMissing f (WhenMissing forTree forEntry) = WhenMissing (forTree . fmap f) (\key x -> forEntry key (f x))

-- | Applies the function to the value from the first map before the tactic sees it.
contramapFirstWhenMatched :: (b -> a) -> WhenMatched f k a y z -> WhenMatched f k b y z
contramapFirstWhenMatched f (WhenMatched forKey) = WhenMatched (\key x y -> forKey key (f x) y)

-- | Applies the function to the value from the second map before the tactic sees it.
contramapSecondWhenMatched :: (b -> a) -> WhenMatched f k x a z -> WhenMatched f k x b z
contramapSecondWhenMatched f (WhenMatched forKey) = WhenMatched (\key x y -> forKey key x (f y))
