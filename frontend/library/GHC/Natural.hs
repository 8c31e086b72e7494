-- | "Numeric.Natural", with conversions that have names of their own.
module GHC.Natural (Natural, naturalToInteger, naturalFromInteger, minusNaturalMaybe) where

import Numeric.Natural

-- | The same number.
naturalToInteger :: Natural -> Integer
naturalToInteger = toInteger

-- | The same number, which must not be negative.
naturalFromInteger :: Integer -> Natural
naturalFromInteger = fromInteger

-- | The difference, unless it would be negative.
minusNaturalMaybe :: Natural -> Natural -> Maybe Natural
minusNaturalMaybe x y = if x >= y then Just (x - y) else Nothing
