-- | Fractions in lowest terms, with their arithmetic.
module Internal.Ratio (Ratio (..), Rational, (%), numerator, denominator, decimal) where

import Control.Exception (ArithException (RatioZeroDenominator), throw)
import Internal.Enum (fractionalFrom, fractionalFromThen, fractionalFromThenTo, fractionalFromTo)

infixl 7 %, :%

-- | A numerator over a positive denominator, with no common factor.
data Ratio a = !a :% !a
  deriving Eq

-- | Exact fractions of any size.
type Rational = Ratio Integer

-- | The fraction of two whole numbers.
(%) :: Integral a => a -> a -> Ratio a
top % bottom = reduce (top * signum bottom) (abs bottom)

-- | The upper number, in lowest terms. It carries the sign.
numerator :: Ratio a -> a
numerator (top :% _) = top

-- | The lower number, in lowest terms.
denominator :: Ratio a -> a
denominator (_ :% bottom) = bottom

-- | A number times a power of ten.
decimal :: Integer -> Int -> Rational
decimal mantissa power
  | power >= 0 = (mantissa * 10 ^ power) :% 1
  | otherwise = reduce mantissa (10 ^ negate power)

-- Cancels the common factor. The denominator is not negative.
reduce :: Integral a => a -> a -> Ratio a
reduce top bottom
  | bottom == 0 = throw RatioZeroDenominator
  | otherwise = let !factor = gcd top bottom in quot top factor :% quot bottom factor

instance Integral a => Ord (Ratio a) where
  compare x@(a :% b) y@(c :% d)
    | x == y = EQ
    | a * d <= c * b = LT
    | otherwise = GT
  (a :% b) < (c :% d) = a * d < c * b
  (a :% b) <= (c :% d) = a * d <= c * b
  x > y = not (x <= y)
  x >= y = not (x < y)

instance Integral a => Num (Ratio a) where
  (a :% b) + (c :% d) = reduce (a * d + c * b) (b * d)
  (a :% b) - (c :% d) = reduce (a * d - c * b) (b * d)
  (a :% b) * (c :% d) = reduce (a * c) (b * d)
  negate (a :% b) = negate a :% b
  abs (a :% b) = abs a :% b
  signum (a :% _) = signum a :% 1
  fromInteger n = fromInteger n :% 1

instance Integral a => Fractional (Ratio a) where
  (a :% b) / (c :% d) = (a * d) % (b * c)
  recip (a :% b)
    | a == 0 = throw RatioZeroDenominator
    | a < 0 = negate b :% negate a
    | otherwise = b :% a
  fromRational (a :% b) = fromInteger a % fromInteger b

instance Integral a => Real (Ratio a) where
  toRational (a :% b) = toInteger a :% toInteger b

instance Integral a => RealFrac (Ratio a) where
  properFraction (a :% b) = let (whole, left) = quotRem a b in (fromIntegral whole, left :% b)

instance Integral a => Enum (Ratio a) where
  succ x = x + 1
  pred x = x - 1
  toEnum n = fromIntegral n :% 1
  fromEnum x = truncate x
  enumFrom = fractionalFrom
  enumFromThen = fractionalFromThen
  enumFromTo = fractionalFromTo
  enumFromThenTo = fractionalFromThenTo

instance Show a => Show (Ratio a) where
  showsPrec precedence (a :% b) = showParen (precedence > 7) (showsPrec 8 a . showString " % " . showsPrec 8 b)
