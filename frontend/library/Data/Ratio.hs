-- | Exact fractions.
module Data.Ratio (Ratio, Rational, (%), numerator, denominator, approxRational) where

import Internal.Ratio

-- | The simplest fraction that lies within a tolerance, the second argument, of a number.
approxRational :: RealFrac a => a -> a -> Rational
approxRational x tolerance
  | low == high = low
  | low > 0 = simplestBetween low high
  | high < 0 = negate (simplestBetween (negate high) (negate low))
  | otherwise = 0
  where
    low, high :: Rational
    low = toRational x - abs (toRational tolerance)
    high = toRational x + abs (toRational tolerance)

-- Follows the continued fractions of two positive numbers, the lesser first, until they part.
simplestBetween :: Rational -> Rational -> Rational
simplestBetween low high
  | whole == low = low
  | whole + 1 <= high = whole + 1
  | otherwise = whole + recip (simplestBetween (recip (high - whole)) (recip (low - whole)))
  where
    whole :: Rational
    whole = fromInteger (floor low)
