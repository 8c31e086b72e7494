-- | Arithmetic in double precision.
module Internal.Double (decodeIeee, carefulLog1pexp, carefulLog1mexp) where

import Data.Bits (shiftL)
import Internal.Digits (unpackDigits)
import Internal.Enum (fractionalFrom, fractionalFromThen, fractionalFromThenTo, fractionalFromTo)
import Internal.Floating (Floating (..), RealFloat (..))
import Internal.Int
import Internal.Integer (Integer (..), toBytes)
import Internal.Num (Num (..))
import Internal.Primitive (Bytes)
import Internal.Ratio (Ratio ((:%)))
import Internal.Real (Fractional (..), Real (..))
import Internal.ShowFloat (showsFloatPrec)

foreign import prim "==##" equalDouble :: Double -> Double -> Bool
foreign import prim "/=##" notEqualDouble :: Double -> Double -> Bool
foreign import prim "<##" lessDouble :: Double -> Double -> Bool
foreign import prim "<=##" lessOrEqualDouble :: Double -> Double -> Bool
foreign import prim ">##" greaterDouble :: Double -> Double -> Bool
foreign import prim ">=##" greaterOrEqualDouble :: Double -> Double -> Bool
foreign import prim "+##" addDouble :: Double -> Double -> Double
foreign import prim "-##" subtractDouble :: Double -> Double -> Double
foreign import prim "*##" multiplyDouble :: Double -> Double -> Double
foreign import prim "/##" divideDouble :: Double -> Double -> Double
foreign import prim "powerDouble#" powerDouble :: Double -> Double -> Double
foreign import prim "negateDouble#" negateDouble :: Double -> Double
foreign import prim "absDouble#" absDouble :: Double -> Double
foreign import prim "sqrtDouble#" sqrtDouble :: Double -> Double
foreign import prim "expDouble#" expDouble :: Double -> Double
foreign import prim "logDouble#" logDouble :: Double -> Double
foreign import prim "sinDouble#" sinDouble :: Double -> Double
foreign import prim "cosDouble#" cosDouble :: Double -> Double
foreign import prim "tanDouble#" tanDouble :: Double -> Double
foreign import prim "asinDouble#" asinDouble :: Double -> Double
foreign import prim "acosDouble#" acosDouble :: Double -> Double
foreign import prim "atanDouble#" atanDouble :: Double -> Double
foreign import prim "sinhDouble#" sinhDouble :: Double -> Double
foreign import prim "coshDouble#" coshDouble :: Double -> Double
foreign import prim "tanhDouble#" tanhDouble :: Double -> Double
foreign import prim "asinhDouble#" asinhDouble :: Double -> Double
foreign import prim "acoshDouble#" acoshDouble :: Double -> Double
foreign import prim "atanhDouble#" atanhDouble :: Double -> Double
foreign import prim "log1pDouble#" log1pDouble :: Double -> Double
foreign import prim "expm1Double#" expm1Double :: Double -> Double
foreign import prim "wordToDouble#" intToDouble :: Int -> Double
foreign import prim "doubleToWord#" doubleToInt :: Double -> Int
foreign import prim "bitsToDouble#" bitsToDouble :: Int -> Double
foreign import prim "doubleToBits#" doubleToBits :: Double -> Int
foreign import prim "bigEncodeDouble#" bigEncodeDouble :: Bytes -> Int -> Double
foreign import prim "bigRatioToDouble#" bigRatioToDouble :: Bytes -> Bytes -> Double
foreign import prim "doubleDigits#" doubleDigits :: Double -> Bytes

instance Eq Double where
  x == y = equalDouble x y
  x /= y = notEqualDouble x y

instance Ord Double where
  compare x y
    | x < y = LT
    | x == y = EQ
    | otherwise = GT
  x < y = lessDouble x y
  x <= y = lessOrEqualDouble x y
  x > y = greaterDouble x y
  x >= y = greaterOrEqualDouble x y

instance Show Double where
  showsPrec precedence x = showsFloatPrec precedence x

instance Enum Double where
  succ x = x + 1
  pred x = x - 1
  toEnum n = intToDouble n
  fromEnum x = truncate x
  enumFrom = fractionalFrom
  enumFromThen = fractionalFromThen
  enumFromTo = fractionalFromTo
  enumFromThenTo = fractionalFromThenTo

instance Num Double where
  x + y = addDouble x y
  x - y = subtractDouble x y
  x * y = multiplyDouble x y
  negate x = negateDouble x
  abs x = absDouble x
  signum x
    | x > 0 = 1
    | x < 0 = -1
    | otherwise = x
  fromInteger (Small n) = intToDouble n
  fromInteger (Big bytes) = bigEncodeDouble bytes 0
  -- The bits that do not fit are dropped, as they are from a big integer. There is no branch, since words are often random.
  fromUnsigned n = intToDouble (shiftRightUnsigned n dropped) * intToDouble (shiftLeftInt 1 dropped)
    where
      dropped = 11 * shiftRightUnsigned n 63

instance Real Double where
  toRational x = case decodeFloat x of
    (mantissa, power)
      | power >= 0 -> shiftL mantissa power :% 1
      | otherwise ->
          let !bits = fromInteger mantissa
              !cancelled = min (trailingZeros bits) (negate power)
           in Small (shiftRightInt bits cancelled) :% shiftL 1 (negate power - cancelled)
  toFractional x = fromDouble x

instance Fractional Double where
  x / y = divideDouble x y
  fromRational (Small top :% Small bottom) | isExact top && isExact bottom = intToDouble top / intToDouble bottom
    where
      isExact :: Int -> Bool
      isExact n = n >= -0x20000000000000 && n <= 0x20000000000000
  fromRational (top :% bottom) = bigRatioToDouble (toBytes top) (toBytes bottom)
  fromDouble x
    | x == 0 = 0
    | isNaN x = fromRational (toRational x)
    | otherwise = x

instance RealFrac Double where
  properFraction x
    | fitsInt x =
        let !whole = doubleToInt x
            !fraction = if x == 0 then 0 else x - intToDouble whole
         in (fromIntegral whole, fraction)
    | otherwise = (fromInteger (hugeToInteger x), 0)
  truncate x = fromInteger (roundWith doubleToInt x)
  round x = fromInteger (roundWith nearestInt x)
  ceiling x = fromInteger (roundWith ceilingInt x)
  floor x = fromInteger (roundWith floorInt x)

fitsInt :: Double -> Bool
fitsInt x = abs x < intToDouble 0x4000000000000000

roundWith :: (Double -> Int) -> Double -> Integer
roundWith toInt x = if fitsInt x then Small (toInt x) else hugeToInteger x

-- The value of a number that is too large to have a fraction.
hugeToInteger :: Double -> Integer
hugeToInteger x = case decodeFloat x of (mantissa, power) -> shiftL mantissa power
{-# NOINLINE hugeToInteger #-}

floorInt, ceilingInt, nearestInt :: Double -> Int
floorInt x = let !whole = doubleToInt x in if x < intToDouble whole then whole - 1 else whole
ceilingInt x = let !whole = doubleToInt x in if x > intToDouble whole then whole + 1 else whole
nearestInt x
  | twice < 1 || twice == 1 && even whole = whole
  | x < 0 = whole - 1
  | otherwise = whole + 1
  where
    !whole = doubleToInt x
    !twice = 2 * abs (x - intToDouble whole)

instance Floating Double where
  pi = 3.141592653589793
  base ** power = powerDouble base power
  sqrt x = sqrtDouble x
  exp x = expDouble x
  log x = logDouble x
  sin x = sinDouble x
  cos x = cosDouble x
  tan x = tanDouble x
  asin x = asinDouble x
  acos x = acosDouble x
  atan x = atanDouble x
  sinh x = sinhDouble x
  cosh x = coshDouble x
  tanh x = tanhDouble x
  asinh x = asinhDouble x
  acosh x = acoshDouble x
  atanh x = atanhDouble x
  log1p x = log1pDouble x
  expm1 x = expm1Double x
  log1pexp x = carefulLog1pexp x
  log1mexp x = carefulLog1mexp x

-- | 'log1pexp' by the ranges of Mächler's method.
carefulLog1pexp :: RealFloat a => a -> a
carefulLog1pexp x
  | x <= 18 = log1p (exp x)
  | x <= 100 = x + exp (negate x)
  | otherwise = x

-- | 'log1mexp' by the ranges of Mächler's method.
carefulLog1mexp :: RealFloat a => a -> a
carefulLog1mexp x = if x > negate (log 2) then log (negate (expm1 x)) else log1p (negate (exp x))

instance RealFloat Double where
  floatRadix _ = 2
  floatDigits _ = 53
  floatRange _ = (-1021, 1024)
  decodeFloat x = decodeIeee 11 52 (x < 0 || isNaN x) (doubleToBits x)
  encodeFloat (Small mantissa) power
    | power >= -1022 && power <= 1023 = intToDouble mantissa * bitsToDouble (shiftLeftInt (power + 1023) 52)
  encodeFloat mantissa power = bigEncodeDouble (toBytes mantissa) power
  isNaN x = x /= x
  isInfinite x = abs x == bitsToDouble 0x7FF0000000000000
  isDenormalized x = x /= 0 && abs x < bitsToDouble 0x0010000000000000
  isNegativeZero x = doubleToBits x == minBound
  isIEEE _ = True
  decimalDigits x = unpackDigits (doubleDigits x)

-- | 'decodeFloat', given the widths of the exponent and of the fraction, whether it is negative, and the bits.
--
-- The bits of a NaN do not keep its sign. It counts as negative, as the one that x86-64 makes of @0 / 0@ is.
decodeIeee :: Int -> Int -> Bool -> Int -> (Integer, Int)
decodeIeee exponentWidth fractionWidth negative bits
  | biased /= 0 = result (fraction + leadingOne) (biased - 1)
  | fraction == 0 = (0, 0)
  | otherwise =
      let !missing = leadingZeros fraction - leadingZeros leadingOne
       in result (shiftLeftInt fraction missing) (negate missing)
  where
    !leadingOne = shiftLeftInt 1 fractionWidth
    !fraction = andInt bits (leadingOne - 1)
    !biased = andInt (shiftRightInt bits fractionWidth) (shiftLeftInt 1 exponentWidth - 1)

    result :: Int -> Int -> (Integer, Int)
    result magnitude aboveLeast =
      let !mantissa = Small (if negative then negate magnitude else magnitude)
          !power = aboveLeast + 2 - shiftLeftInt 1 (exponentWidth - 1) - fractionWidth
       in (mantissa, power)
