-- | Merging two maps by tactics, and the tactics that are the same for lazy and strict maps.
module Internal.Map.Merge
  ( WhenMissing (..), WhenMatched (..), SimpleWhenMissing, SimpleWhenMatched, runWhenMissing, runWhenMatched
  , merge, mergeA, dropMissing, preserveMissing, filterMissing, filterAMissing
  , mapMissingBy, traverseMissingBy, traverseMaybeMissingBy, mapMaybeMissing
  ) where

import Control.Applicative (liftA3)
import qualified Control.Category as Category
import Control.Monad (ap)
import Data.Functor.Identity (Identity (..))
import Internal.Map.Combine (Split (..), splitAround)
import Internal.Map.Evaluation (Evaluation, lazily)
import Internal.Map.Transform
import Internal.Map.Tree

-- | What to do with an entry whose key only one map has: for a whole tree of such entries, and for one.
data WhenMissing f k x y = WhenMissing (Map k x -> f (Map k y)) (k -> x -> f (Maybe y))

-- | What to do with a key that both maps have.
newtype WhenMatched f k x y z = WhenMatched (k -> x -> y -> f (Maybe z))

-- | A 'WhenMissing' with no effect.
type SimpleWhenMissing = WhenMissing Identity

-- | A 'WhenMatched' with no effect.
type SimpleWhenMatched = WhenMatched Identity

-- | Applies the tactic to one entry.
runWhenMissing :: WhenMissing f k x y -> k -> x -> f (Maybe y)
runWhenMissing (WhenMissing _ forEntry) = forEntry

-- | Applies the tactic to a key and its two values.
runWhenMatched :: WhenMatched f k x y z -> k -> x -> y -> f (Maybe z)
runWhenMatched (WhenMatched forKey) = forKey

-- | Merges two maps with tactics for the keys of the first alone, of the second alone, and of both.
merge ::
  Ord k => SimpleWhenMissing k a c -> SimpleWhenMissing k b c -> SimpleWhenMatched k a b c
  -> Map k a -> Map k b -> Map k c
merge onlyFirst onlySecond both first second = runIdentity (mergeA onlyFirst onlySecond both first second)

-- | 'merge' with effects, which happen in the order of the keys.
mergeA ::
  (Applicative f, Ord k) => WhenMissing f k a c -> WhenMissing f k b c -> WhenMatched f k a b c
  -> Map k a -> Map k b -> f (Map k c)
mergeA (WhenMissing firstTree firstEntry) (WhenMissing secondTree _) (WhenMatched both) whole other = go whole other
  where
    go first Tip = firstTree first
    go Tip second = secondTree second
    go (Node _ key x left right) second = case splitAround key second of
      Split below found above ->
        liftA3 (flip (joinMaybe key)) (go left below) (maybe (firstEntry key x) (both key x) found) (go right above)

-- | Drops the entries, in constant time.
dropMissing :: Applicative f => WhenMissing f k x y
dropMissing = WhenMissing (\_ -> pure Tip) (\_ _ -> pure Nothing)

-- | Keeps the entries as they are, in constant time.
preserveMissing :: Applicative f => WhenMissing f k x x
preserveMissing = WhenMissing pure (\_ x -> pure (Just x))

-- | Keeps the entries that pass the test.
filterMissing :: Applicative f => (k -> x -> Bool) -> WhenMissing f k x x
filterMissing test = WhenMissing (\tree -> pure $! filterWithKey test tree) (\key x -> pure $! keptIf x (test key x))

-- | Keeps the entries that pass a test with an effect. As in GHC's, a node's effect comes before those of its sides.
filterAMissing :: Applicative f => (k -> x -> f Bool) -> WhenMissing f k x x
filterAMissing test = WhenMissing go (\key x -> fmap (keptIf x) (test key x))
  where
    go Tip = pure Tip
    go tree@(Node _ key x left right) =
      liftA3 (\passed -> if passed then keepRoot tree else append) (test key x) (go left) (go right)

keptIf :: a -> Bool -> Maybe a
keptIf x passed = if passed then Just x else Nothing

-- | Changes each value.
mapMissingBy :: Applicative f => Evaluation -> (k -> x -> y) -> WhenMissing f k x y
mapMissingBy store f =
  WhenMissing (\tree -> pure $! mapWithKey store f tree) (\key x -> let y = f key x in y `store` pure (Just y))

-- | Changes or removes each entry.
mapMaybeMissing :: Applicative f => (k -> x -> Maybe y) -> WhenMissing f k x y
mapMaybeMissing f = WhenMissing (\tree -> pure $! mapMaybeWithKey f tree) (\key x -> pure $! f key x)

-- | Changes each value with an effect.
traverseMissingBy :: Applicative f => Evaluation -> (k -> x -> f y) -> WhenMissing f k x y
traverseMissingBy store f = WhenMissing (traverseWithKey store f) (\key x -> fmap (\y -> y `store` Just y) (f key x))

-- | Changes or removes each entry with an effect.
traverseMaybeMissingBy :: Applicative f => Evaluation -> (k -> x -> f (Maybe y)) -> WhenMissing f k x y
traverseMaybeMissingBy store f =
  WhenMissing (traverseMaybeWithKey store f) (\key x -> fmap (>>= \y -> y `store` Just y) (f key x))

instance Monad f => Functor (WhenMissing f k x) where
  fmap f (WhenMissing forTree forEntry) = WhenMissing
    (\tree -> forTree tree >>= \result -> pure $! mapWithKey lazily (\_ -> f) result)
    (\key x -> forEntry key x >>= \result -> pure $! fmap f result)

instance Monad f => Applicative (WhenMissing f k x) where
  pure y = mapMissingBy lazily (\_ _ -> y)
  (<*>) = ap

instance Monad f => Monad (WhenMissing f k x) where
  tactic >>= next = traverseMaybeMissingBy lazily $ \key x ->
    runWhenMissing tactic key x >>= maybe (pure Nothing) (\y -> runWhenMissing (next y) key x)

instance Monad f => Category.Category (WhenMissing f k) where
  id = preserveMissing
  later . earlier = traverseMaybeMissingBy lazily $ \key x ->
    runWhenMissing earlier key x >>= maybe (pure Nothing) (runWhenMissing later key)

instance Functor f => Functor (WhenMatched f k x y) where
  fmap f (WhenMatched forKey) = WhenMatched (\key x y -> fmap (fmap f) (forKey key x y))

instance Monad f => Applicative (WhenMatched f k x y) where
  pure z = WhenMatched (\_ _ _ -> pure (Just z))
  (<*>) = ap

instance Monad f => Monad (WhenMatched f k x y) where
  tactic >>= next = WhenMatched $ \key x y ->
    runWhenMatched tactic key x y >>= maybe (pure Nothing) (\z -> runWhenMatched (next z) key x y)

instance Monad f => Category.Category (WhenMatched f k x) where
  id = WhenMatched (\_ _ y -> pure (Just y))
  later . earlier = WhenMatched $ \key x y ->
    runWhenMatched earlier key x y >>= maybe (pure Nothing) (runWhenMatched later key x)
