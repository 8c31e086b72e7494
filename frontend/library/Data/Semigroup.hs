-- | Types with an associative operation, and the wrappers that choose one for a type.
module Data.Semigroup
  ( Semigroup (..), stimesMonoid, stimesIdempotent, stimesIdempotentMonoid, mtimesDefault, diff, cycle1
  , Min (..), Max (..), First (..), Last (..), WrappedMonoid (..), Option (..), option, Arg (..), ArgMin, ArgMax
  , Dual (..), Endo (..), All (..), Any (..), Sum (..), Product (..)
  ) where

import Control.Monad.Fix (MonadFix (..), fix)
import Data.Bifoldable (Bifoldable (..))
import Data.Bifunctor (Bifunctor (..))
import Data.Bitraversable (Bitraversable (..))
import Data.Monoid (All (..), Any (..), Dual (..), Endo (..), Product (..), Sum (..))
import Internal.DeepSeq
import Internal.Monad
import Internal.Monoid

-- | Combines so many copies, or gives 'mempty' for none.
mtimesDefault :: (Integral b, Monoid a) => b -> a -> a
mtimesDefault count x = if count == 0 then mempty else unwrapMonoid (stimes count (WrapMonoid x))

-- | The function that puts the value in front of its argument.
diff :: Semigroup m => m -> Endo m
diff x = Endo (x <>)

-- | Combines copies without end, as a cyclic value.
cycle1 :: Semigroup m => m -> m
cycle1 x = fix (x <>)

-- | Keeps the least value.
newtype Min a = Min {getMin :: a}
  deriving (Eq, Ord, Show, Read, Bounded, Enum, Num, Functor, Foldable, Traversable)

instance Ord a => Semigroup (Min a) where
  Min a <> Min b = Min (min a b)
  stimes = stimesIdempotent

instance (Ord a, Bounded a) => Monoid (Min a) where
  mempty = maxBound

instance Applicative Min where
  pure = Min
  Min f <*> Min a = Min (f a)

instance Monad Min where
  Min a >>= next = next a

instance MonadFix Min where
  mfix f = fix (f . getMin)

-- | Keeps the greatest value.
newtype Max a = Max {getMax :: a}
  deriving (Eq, Ord, Show, Read, Bounded, Enum, Num, Functor, Foldable, Traversable)

instance Ord a => Semigroup (Max a) where
  Max a <> Max b = Max (max a b)
  stimes = stimesIdempotent

instance (Ord a, Bounded a) => Monoid (Max a) where
  mempty = minBound

instance Applicative Max where
  pure = Max
  Max f <*> Max a = Max (f a)

instance Monad Max where
  Max a >>= next = next a

instance MonadFix Max where
  mfix f = fix (f . getMax)

-- | Keeps the leftmost value.
newtype First a = First {getFirst :: a}
  deriving (Eq, Ord, Show, Read, Bounded, Enum, Functor, Foldable, Traversable)

instance Semigroup (First a) where
  kept <> _ = kept
  stimes = stimesIdempotent

instance Applicative First where
  pure = First
  First f <*> First a = First (f a)

instance Monad First where
  First a >>= next = next a

instance MonadFix First where
  mfix f = fix (f . getFirst)

-- | Keeps the rightmost value.
newtype Last a = Last {getLast :: a}
  deriving (Eq, Ord, Show, Read, Bounded, Enum, Functor, Foldable, Traversable)

instance Semigroup (Last a) where
  _ <> kept = kept
  stimes = stimesIdempotent

instance Applicative Last where
  pure = Last
  Last f <*> Last a = Last (f a)

instance Monad Last where
  Last a >>= next = next a

instance MonadFix Last where
  mfix f = fix (f . getLast)

-- | A monoid, as the semigroup of its 'mappend'.
newtype WrappedMonoid m = WrapMonoid {unwrapMonoid :: m}
  deriving (Eq, Ord, Show, Read, Bounded, Enum)

instance Monoid m => Semigroup (WrappedMonoid m) where
  WrapMonoid a <> WrapMonoid b = WrapMonoid (mappend a b)

instance Monoid m => Monoid (WrappedMonoid m) where
  mempty = WrapMonoid mempty

-- | A semigroup with a neutral element added, as 'Maybe' adds one.
newtype Option a = Option {getOption :: Maybe a}
  deriving (Eq, Ord, Show, Read, Functor, Applicative, Alternative, Monad, MonadPlus, MonadFix, Foldable, Traversable)

instance Semigroup a => Semigroup (Option a) where
  Option a <> Option b = Option (a <> b)
  stimes count (Option a@(Just _))
    | count < 0 = errorWithoutStackTrace "stimes: Option, negative multiplier"
    | otherwise = Option (stimes count a)
  stimes _ absent = absent

instance Semigroup a => Monoid (Option a) where
  mempty = Option Nothing

-- | 'maybe' for an 'Option'.
option :: b -> (a -> b) -> Option a -> b
option absent present (Option a) = maybe absent present a

-- | A key and a value. Comparisons see only the key, and both 'min' and 'max' keep the first of equal ones.
data Arg a b = Arg a b
  deriving (Show, Read, Functor, Foldable, Traversable)

-- | Keeps the value with the least key.
type ArgMin a b = Min (Arg a b)

-- | Keeps the value with the greatest key.
type ArgMax a b = Max (Arg a b)

instance Eq a => Eq (Arg a b) where
  Arg left _ == Arg right _ = left == right

instance Ord a => Ord (Arg a b) where
  compare (Arg left _) (Arg right _) = compare left right
  min held@(Arg left _) other@(Arg right _) = if left <= right then held else other
  max held@(Arg left _) other@(Arg right _) = if left >= right then held else other

instance Bifunctor Arg where
  bimap onKey onValue (Arg key value) = Arg (onKey key) (onValue value)

instance Bifoldable Arg where
  bifoldMap onKey onValue (Arg key value) = onKey key <> onValue value

instance Bitraversable Arg where
  bitraverse onKey onValue (Arg key value) = liftA2 Arg (onKey key) (onValue value)

instance NFData a => NFData (Min a) where rnf = rnf1
instance NFData1 Min where liftRnf element = element . getMin

instance NFData a => NFData (Max a) where rnf = rnf1
instance NFData1 Max where liftRnf element = element . getMax

instance NFData a => NFData (First a) where rnf = rnf1
instance NFData1 First where liftRnf element = element . getFirst

instance NFData a => NFData (Last a) where rnf = rnf1
instance NFData1 Last where liftRnf element = element . getLast

instance NFData a => NFData (WrappedMonoid a) where rnf = rnf1
instance NFData1 WrappedMonoid where liftRnf element = element . unwrapMonoid

instance NFData a => NFData (Option a) where rnf = rnf1
instance NFData1 Option where liftRnf element = liftRnf element . getOption

instance (NFData a, NFData b) => NFData (Arg a b) where rnf = rnf2
instance NFData a => NFData1 (Arg a) where liftRnf = liftRnf2 rnf
instance NFData2 Arg where liftRnf2 onKey onValue (Arg key value) = onKey key `seq` onValue value
