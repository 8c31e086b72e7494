-- | The classes of floating-point numbers.
module Internal.Floating (Floating (..), RealFloat (..)) where

import Internal.Digits (shortestDigits)

infixr 8 **

-- | Numbers with the elementary functions.
class Fractional a => Floating a where
  -- | Half a turn, in radians.
  pi :: a
  -- | The exponential function, the natural logarithm and the square root.
  exp, log, sqrt :: a -> a
  -- | Raises to any power.
  (**) :: a -> a -> a
  -- | The logarithm of the second number to the base of the first.
  logBase :: a -> a -> a
  -- | The circular functions and their inverses.
  sin, cos, tan, asin, acos, atan :: a -> a
  -- | The hyperbolic functions and their inverses.
  sinh, cosh, tanh, asinh, acosh, atanh :: a -> a
  -- | @log (1 + x)@, accurate near zero.
  log1p :: a -> a
  -- | @exp x - 1@, accurate near zero.
  expm1 :: a -> a
  -- | @log (1 + exp x)@, without overflow.
  log1pexp :: a -> a
  -- | @log (1 - exp x)@, without cancellation.
  log1mexp :: a -> a

  sqrt x = x ** 0.5
  base ** power = exp (log base * power)
  logBase base x = log x / log base
  tan x = sin x / cos x
  tanh x = sinh x / cosh x
  log1p x = log (1 + x)
  expm1 x = exp x - 1
  log1pexp x = log1p (exp x)
  log1mexp x = log1p (negate (exp x))

-- | Numbers that are a significand times a power of a radix.
class (RealFrac a, Floating a) => RealFloat a where
  -- | The radix of the type.
  floatRadix :: a -> Integer
  -- | How many digits of the radix the type's significands have.
  floatDigits :: a -> Int
  -- | The least and greatest 'exponent' of the type's normal numbers.
  floatRange :: a -> (Int, Int)
  -- | A whole significand with 'floatDigits' digits, and the power that scales it. Zero gives two zeros.
  decodeFloat :: a -> (Integer, Int)
  -- | A whole number times a power of the radix.
  encodeFloat :: Integer -> Int -> a
  -- | The power of the radix that scales the 'significand'.
  exponent :: a -> Int
  -- | The number with all its digits just after the point.
  significand :: a -> a
  -- | Multiplies by a power of the radix.
  scaleFloat :: Int -> a -> a
  -- | Whether the value is not a number.
  isNaN :: a -> Bool
  -- | Whether the value is an infinity of either sign.
  isInfinite :: a -> Bool
  -- | Whether the number is too near zero to have all its digits.
  isDenormalized :: a -> Bool
  -- | Whether the number is a zero with its sign set.
  isNegativeZero :: a -> Bool
  -- | Whether the type follows IEEE 754.
  isIEEE :: a -> Bool
  -- | The angle, from @-pi@ to @pi@, of the point with this ordinate and abscissa.
  atan2 :: a -> a -> a
  -- | @floatToDigits 10@ of a finite positive number, for a type that has a quicker way.
  decimalDigits :: a -> ([Int], Int)

  exponent x = case decodeFloat x of
    (0, _) -> 0
    (_, power) -> power + floatDigits x
  significand x = encodeFloat (fst (decodeFloat x)) (negate (floatDigits x))
  scaleFloat distance x
    | distance == 0 || x == 0 || isNaN x || isInfinite x = x
    | otherwise = case decodeFloat x of
        (mantissa, power) -> encodeFloat mantissa (power + max (negate reach) (min reach distance))
    where
      -- Any further gives zero or infinity all the same, and could overflow the sum.
      reach :: Int
      reach = snd (floatRange x) - fst (floatRange x) + 4 * floatDigits x
  atan2 y x
    | x > 0 = atan (y / x)
    | isNaN x || isNaN y = x + y
    | y < 0 || isNegativeZero y && pointsLeft = negate (atan2 (negate y) x)
    | y > 0 = if x == 0 then pi / 2 else pi + atan (y / x)
    | pointsLeft = pi
    | otherwise = y
    where
      pointsLeft :: Bool
      pointsLeft = x < 0 || isNegativeZero x
  decimalDigits x = shortestDigits 10 x
