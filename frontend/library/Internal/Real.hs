-- | The classes of numbers that can be divided, and the functions that work for all of them.
module Internal.Real
  ( Real (..), Integral (..), Fractional (..), RealFrac (..)
  , fromIntegral, realToFrac, even, odd, gcd, lcm, (^), (^^)
  , divisionByZero, overflow
  ) where

import Control.Exception (ArithException (DivideByZero, Overflow), throw)
import Internal.Integer (Integer (Small))

infixr 8 ^, ^^
infixl 7 /, `quot`, `rem`, `div`, `mod`

-- | Numbers that lie on the real line.
class (Num a, Ord a) => Real a where
  -- | The exact value.
  toRational :: a -> Rational
  -- | 'realToFrac'. With 'fromDouble', it lets floating-point types convert without building a ratio.
  toFractional :: Fractional b => a -> b

  toFractional x = fromRational (toRational x)

-- | Whole numbers.
class (Real a, Enum a) => Integral a where
  -- | The quotient, rounded towards zero.
  quot :: a -> a -> a
  -- | What 'quot' leaves. It has the sign of the dividend.
  rem :: a -> a -> a
  -- | The quotient, rounded down.
  div :: a -> a -> a
  -- | What 'div' leaves. It has the sign of the divisor.
  mod :: a -> a -> a
  -- | Both 'quot' and 'rem'.
  quotRem :: a -> a -> (a, a)
  -- | Both 'div' and 'mod'.
  divMod :: a -> a -> (a, a)
  -- | The exact value.
  toInteger :: a -> Integer
  -- | 'fromIntegral'. With 'fromUnsigned', it lets a 'Word' convert without becoming a big integer.
  toNumber :: Num b => a -> b
  -- | 'gcd', for a type that has a better way than Euclid's.
  commonDivisor :: a -> a -> a

  quot x y = fst (quotRem x y)
  rem x y = snd (quotRem x y)
  div x y = fst (divMod x y)
  mod x y = snd (divMod x y)
  divMod x y = case quotRem x y of
    (q, r)
      | signum r == negate (signum y) -> (q - 1, r + y)
      | otherwise -> (q, r)
  toNumber x = fromInteger (toInteger x)
  commonDivisor x y = euclid (abs x) (abs y)

euclid :: Integral a => a -> a -> a
euclid x y = if y == 0 then x else euclid y (x `rem` y)

-- | Numbers with the division of a field.
class Num a => Fractional a where
  -- | The quotient.
  (/) :: a -> a -> a
  -- | One divided by the number.
  recip :: a -> a
  -- | The meaning of a literal with a point or an exponent.
  fromRational :: Rational -> a
  -- | 'realToFrac' from a 'Double'.
  fromDouble :: Double -> a

  x / y = x * recip y
  recip x = 1 / x
  fromDouble x = fromRational (toRational x)

-- | Numbers that can be rounded to whole ones.
class (Real a, Fractional a) => RealFrac a where
  -- | The whole part and the fraction, each with the sign of the number.
  properFraction :: Integral b => a -> (b, a)
  -- | Rounds towards zero.
  truncate :: Integral b => a -> b
  -- | Rounds to the nearest whole number, and a half to the even one.
  round :: Integral b => a -> b
  -- | Rounds up.
  ceiling :: Integral b => a -> b
  -- | Rounds down.
  floor :: Integral b => a -> b

  truncate x = fst (properFraction x)
  round x = case properFraction x of
    (whole, fraction)
      | excess < 0 || excess == 0 && even whole -> whole
      | fraction < 0 -> whole - 1
      | otherwise -> whole + 1
      where excess = abs fraction - 0.5
  ceiling x = case properFraction x of
    (whole, fraction) -> if fraction > 0 then whole + 1 else whole
  floor x = case properFraction x of
    (whole, fraction) -> if fraction < 0 then whole - 1 else whole

-- | Converts a whole number to any type of number.
fromIntegral :: (Integral a, Num b) => a -> b
fromIntegral x = toNumber x

-- | Converts a real number by way of its exact value.
realToFrac :: (Real a, Fractional b) => a -> b
realToFrac x = toFractional x

-- | Whether two divides the number.
even :: Integral a => a -> Bool
even n = n `rem` 2 == 0

-- | Whether two does not divide the number.
odd :: Integral a => a -> Bool
odd n = not (even n)

-- | The greatest common divisor. That of two zeros is zero.
gcd :: Integral a => a -> a -> a
gcd x y = commonDivisor x y

-- | The least common multiple.
lcm :: Integral a => a -> a -> a
lcm x y
  | y == 0 || x == 0 = 0
  | otherwise = abs (x `quot` gcd x y * y)

-- | Raises to a power that is not negative.
(^) :: (Num a, Integral b) => a -> b -> a
base ^ power = case toInteger power of
  Small 2 -> base * base
  Small 3 -> base * base * base
  Small times -> raise base times
  times -> raise base times

raise :: forall a b. (Num a, Integral b) => a -> b -> a
raise base power
  | power < 0 = errorWithoutStackTrace "Negative exponent"
  | power == 0 = 1
  | otherwise = square base power
  where
    -- The order of the multiplications decides how a floating-point result is rounded.
    square :: a -> b -> a
    square x n
      | even n = square (x * x) (n `quot` 2)
      | n == 1 = x
      | otherwise = gather x (x * x) (n `quot` 2)

    gather :: a -> a -> b -> a
    gather factor x n
      | even n = gather factor (x * x) (n `quot` 2)
      | n == 1 = x * factor
      | otherwise = gather (x * factor) (x * x) (n `quot` 2)

-- | Raises to any whole power.
(^^) :: (Fractional a, Integral b) => a -> b -> a
base ^^ power = if power >= 0 then base ^ power else recip (base ^ negate power)

-- | The result of dividing a whole number by zero.
divisionByZero :: a
divisionByZero = throw DivideByZero

-- | The result of an operation whose answer the type cannot hold.
overflow :: a
overflow = throw Overflow
