-- | Structures that can be rebuilt by an action for each element.
module Data.Traversable
  ( Traversable (..), for, forM, mapAccumL, mapAccumR, fmapDefault, foldMapDefault
  ) where

import Data.Functor.Const
import Data.Functor.Identity
import Internal.Accumulate
import Internal.Monad (Applicative (..))

-- | Structures that can be walked with effects. An instance defines 'traverse' or 'sequenceA'.
class (Functor t, Foldable t) => Traversable t where
  -- | Runs an action for each element, from left to right, and puts the results in their places.
  traverse :: Applicative f => (a -> f b) -> t a -> f (t b)
  traverse action structure = sequenceA (fmap action structure)

  -- | Runs the actions, and puts the results in their places.
  sequenceA :: Applicative f => t (f a) -> f (t a)
  sequenceA actions = traverse id actions

  -- | 'traverse' for a monad.
  mapM :: Monad m => (a -> m b) -> t a -> m (t b)
  mapM action structure = traverse action structure

  -- | 'sequenceA' for a monad.
  sequence :: Monad m => t (m a) -> m (t a)
  sequence actions = sequenceA actions

instance Traversable [] where
  traverse action list = go list
    where
      go [] = pure []
      go (x : xs) = liftA2 (:) (action x) (go xs)

instance Traversable Maybe where
  traverse action (Just x) = fmap Just (action x)
  traverse _ Nothing = pure Nothing

instance Traversable (Either e) where
  traverse action (Right x) = fmap Right (action x)
  traverse _ (Left e) = pure (Left e)

instance Traversable ((,) u) where
  traverse action (u, x) = fmap (u,) (action x)

-- | 'traverse' with the structure first.
for :: (Traversable t, Applicative f) => t a -> (a -> f b) -> f (t b)
for structure action = traverse action structure

-- | 'mapM' with the structure first.
forM :: (Traversable t, Monad m) => t a -> (a -> m b) -> m (t b)
forM structure action = mapM action structure

-- | Maps with a state that passes from left to right, and gives the last state too.
mapAccumL :: Traversable t => (s -> a -> (s, b)) -> s -> t a -> (s, t b)
mapAccumL step start structure = runRightward (traverse (rightward step) structure) start

-- | Maps with a state that passes from right to left, and gives the last state too.
mapAccumR :: Traversable t => (s -> a -> (s, b)) -> s -> t a -> (s, t b)
mapAccumR step start structure = runLeftward (traverse (leftward step) structure) start

-- | 'fmap' by way of 'traverse'.
fmapDefault :: Traversable t => (a -> b) -> t a -> t b
fmapDefault f structure = runIdentity (traverse (\x -> Identity (f x)) structure)

-- | 'foldMap' by way of 'traverse'.
foldMapDefault :: (Traversable t, Monoid m) => (a -> m) -> t a -> m
foldMapDefault f structure = getConst (traverse (\x -> Const (f x)) structure)
