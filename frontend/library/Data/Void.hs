-- | The type with no values.
module Data.Void (Void, absurd, vacuous) where

import Internal.DeepSeq
import Internal.Exception (Exception)
import Internal.Ix (Ix (..))
import Internal.Monoid

-- | A type that has no constructor.
data Void
  deriving (Eq, Ord, Show, Read)

instance Semigroup Void where
  impossible <> _ = impossible
  stimes = stimesIdempotent

instance Ix Void where
  range _ = []
  index _ impossible = absurd impossible
  inRange _ impossible = absurd impossible
  rangeSize _ = 0

instance Exception Void

instance NFData Void where
  rnf = rwhnf

-- | Anything, given a value that cannot exist.
absurd :: Void -> a
absurd !impossible = case impossible of {}

-- | A structure that can have no element, at any type of element.
vacuous :: Functor f => f Void -> f a
vacuous structure = fmap absurd structure
