-- | Containers with their elements in the opposite order.
module Data.Functor.Reverse (Reverse (..)) where

import Control.Applicative (Alternative)
import Control.Applicative.Backwards (Backwards (..))
import Control.Monad (MonadPlus)
import Data.Functor.Classes
import Data.Functor.Contravariant (Contravariant (..))
import Data.Monoid (Dual (..))

-- | A container that is folded and traversed from its last element to its first.
newtype Reverse f a = Reverse {getReverse :: f a}
  deriving (Functor, Applicative, Alternative, Monad, MonadPlus, MonadFail, Eq1, Ord1)

instance Foldable f => Foldable (Reverse f) where
  foldMap f = getDual . foldMap (Dual . f) . getReverse
  foldr step end = foldl (flip step) end . getReverse
  foldl step start = foldr (flip step) start . getReverse
  foldr1 step = foldl1 (flip step) . getReverse
  foldl1 step = foldr1 (flip step) . getReverse
  null = null . getReverse
  length = length . getReverse

instance Traversable f => Traversable (Reverse f) where
  traverse f = fmap Reverse . forwards . traverse (Backwards . f) . getReverse

instance Contravariant f => Contravariant (Reverse f) where
  contramap f = Reverse . contramap f . getReverse

instance Show1 f => Show1 (Reverse f) where
  liftShowsPrec element list context = showsUnaryWith (liftShowsPrec element list) "Reverse" context . getReverse

instance Read1 f => Read1 (Reverse f) where
  liftReadsPrec element list = readsData (readsUnaryWith (liftReadsPrec element list) "Reverse" Reverse)

instance (Eq1 f, Eq a) => Eq (Reverse f a) where
  (==) = eq1

instance (Ord1 f, Ord a) => Ord (Reverse f a) where
  compare = compare1

instance (Show1 f, Show a) => Show (Reverse f a) where
  showsPrec = showsPrec1

instance (Read1 f, Read a) => Read (Reverse f a) where
  readsPrec = readsPrec1
