-- | The functor that adds nothing to a value.
module Data.Functor.Identity (Identity (..)) where

import Data.Bits (Bits, FiniteBits)
import Data.Ix (Ix)
import Internal.Read (Read (..), readWrapper)
import Internal.Show (showsWrapper)

-- | A value, as a computation with no effect.
newtype Identity a = Identity {runIdentity :: a}
  deriving
    ( Eq, Ord, Enum, Bounded, Ix, Semigroup, Monoid, Num, Real, Integral, Fractional, Floating, RealFrac, RealFloat
    , Bits, FiniteBits, Functor, Foldable, Traversable
    )

instance Show a => Show (Identity a) where
  showsPrec context (Identity a) = showsWrapper "Identity" context a

instance Read a => Read (Identity a) where
  readPrec = readWrapper "Identity" Identity

instance Applicative Identity where
  pure = Identity
  Identity f <*> Identity a = Identity (f a)
  _ *> second = second

instance Monad Identity where
  Identity a >>= next = next a
