-- | Orders, and their reversal.
module Data.Ord (Ord (..), Ordering (..), comparing, Down (..)) where

import Data.Bits (Bits, FiniteBits)
import Data.Ix (Ix)
import Internal.Read (Read (..), readWrapper)
import Internal.Show (showsWrapper)

-- | Compares two values by a key of each.
comparing :: Ord a => (b -> a) -> b -> b -> Ordering
comparing key x y = compare (key x) (key y)

-- | A value with its order reversed.
newtype Down a = Down {getDown :: a}
  deriving
    ( Eq, Semigroup, Monoid, Num, Real, Fractional, Floating, RealFrac, RealFloat, Bits, FiniteBits, Ix
    , Functor, Foldable, Traversable
    )

instance Ord a => Ord (Down a) where
  compare (Down a) (Down b) = compare b a

instance Bounded a => Bounded (Down a) where
  minBound = Down maxBound
  maxBound = Down minBound

instance Show a => Show (Down a) where
  showsPrec context (Down a) = showsWrapper "Down" context a

instance Read a => Read (Down a) where
  readPrec = readWrapper "Down" Down

instance Applicative Down where
  pure = Down
  Down f <*> Down a = Down (f a)

instance Monad Down where
  Down a >>= next = next a
