-- | Structures with elements of two types that can be rebuilt by an action for each element.
module Data.Bitraversable
  ( Bitraversable (..), bisequenceA, bisequence, bimapM, bifor, biforM, bimapAccumL, bimapAccumR
  , bimapDefault, bifoldMapDefault
  ) where

import Data.Bifoldable (Bifoldable)
import Data.Bifunctor (Bifunctor (..))
import Data.Functor.Const
import Data.Functor.Identity
import Internal.Accumulate
import Internal.Monad (Applicative (..))

-- | Structures with elements of two types that can be walked with effects.
class (Bifunctor t, Bifoldable t) => Bitraversable t where
  -- | Runs an action for each element, from left to right, and puts the results in their places.
  bitraverse :: Applicative f => (a -> f c) -> (b -> f d) -> t a b -> f (t c d)
  bitraverse f g structure = bisequence (bimap f g structure)

instance Bitraversable Either where
  bitraverse f g choice = either (fmap Left . f) (fmap Right . g) choice

instance Bitraversable Const where
  bitraverse f _ constant = fmap Const (f (getConst constant))

instance Bitraversable (,) where
  bitraverse f g ~(a, b) = liftA2 (,) (f a) (g b)

instance Bitraversable ((,,) u) where
  bitraverse f g ~(u, a, b) = liftA2 (u,,) (f a) (g b)

instance Bitraversable ((,,,) u v) where
  bitraverse f g ~(u, v, a, b) = liftA2 (u, v,,) (f a) (g b)

instance Bitraversable ((,,,,) u v w) where
  bitraverse f g ~(u, v, w, a, b) = liftA2 (u, v, w,,) (f a) (g b)

instance Bitraversable ((,,,,,) u v w x) where
  bitraverse f g ~(u, v, w, x, a, b) = liftA2 (u, v, w, x,,) (f a) (g b)

instance Bitraversable ((,,,,,,) u v w x y) where
  bitraverse f g ~(u, v, w, x, y, a, b) = liftA2 (u, v, w, x, y,,) (f a) (g b)

-- | Runs the actions, and puts the results in their places.
bisequence, bisequenceA :: (Bitraversable t, Applicative f) => t (f a) (f b) -> f (t a b)
bisequence actions = bitraverse id id actions
bisequenceA = bisequence

-- | The same as 'bitraverse'.
bimapM :: (Bitraversable t, Applicative f) => (a -> f c) -> (b -> f d) -> t a b -> f (t c d)
bimapM = bitraverse

-- | 'bitraverse' with the structure first.
bifor, biforM :: (Bitraversable t, Applicative f) => t a b -> (a -> f c) -> (b -> f d) -> f (t c d)
bifor structure f g = bitraverse f g structure
biforM = bifor

-- | Maps with a state that passes from left to right, and gives the last state too.
bimapAccumL :: Bitraversable t => (a -> b -> (a, c)) -> (a -> d -> (a, e)) -> a -> t b d -> (a, t c e)
bimapAccumL f g start structure = runRightward (bitraverse (rightward f) (rightward g) structure) start

-- | Maps with a state that passes from right to left, and gives the last state too.
bimapAccumR :: Bitraversable t => (a -> b -> (a, c)) -> (a -> d -> (a, e)) -> a -> t b d -> (a, t c e)
bimapAccumR f g start structure = runLeftward (bitraverse (leftward f) (leftward g) structure) start

-- | 'bimap' by way of 'bitraverse'.
bimapDefault :: Bitraversable t => (a -> b) -> (c -> d) -> t a c -> t b d
bimapDefault f g structure = runIdentity (bitraverse (Identity . f) (Identity . g) structure)

-- | @bifoldMap@ by way of 'bitraverse'.
bifoldMapDefault :: (Bitraversable t, Monoid m) => (a -> m) -> (b -> m) -> t a b -> m
bifoldMapDefault f g structure = getConst (bitraverse (Const . f) (Const . g) structure)
