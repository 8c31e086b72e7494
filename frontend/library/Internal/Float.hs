-- | Arithmetic in single precision.
module Internal.Float () where

import Internal.Digits (unpackDigits)
import Internal.Double (carefulLog1mexp, carefulLog1pexp, decodeIeee)
import Internal.Enum (fractionalFrom, fractionalFromThen, fractionalFromThenTo, fractionalFromTo)
import Internal.Floating (Floating (..), RealFloat (..))
import Internal.Integer (Integer (..), toBytes)
import Internal.Num (Num (..))
import Internal.Primitive (Bytes)
import Internal.Ratio (Ratio ((:%)))
import Internal.Real (Fractional (..), Real (..))
import Internal.ShowFloat (showsFloatPrec)

foreign import prim "eqFloat#" equalFloat :: Float -> Float -> Bool
foreign import prim "neFloat#" notEqualFloat :: Float -> Float -> Bool
foreign import prim "ltFloat#" lessFloat :: Float -> Float -> Bool
foreign import prim "leFloat#" lessOrEqualFloat :: Float -> Float -> Bool
foreign import prim "gtFloat#" greaterFloat :: Float -> Float -> Bool
foreign import prim "geFloat#" greaterOrEqualFloat :: Float -> Float -> Bool
foreign import prim "plusFloat#" addFloat :: Float -> Float -> Float
foreign import prim "minusFloat#" subtractFloat :: Float -> Float -> Float
foreign import prim "timesFloat#" multiplyFloat :: Float -> Float -> Float
foreign import prim "divideFloat#" divideFloat :: Float -> Float -> Float
foreign import prim "powerFloat#" powerFloat :: Float -> Float -> Float
foreign import prim "negateFloat#" negateFloat :: Float -> Float
foreign import prim "absFloat#" absFloat :: Float -> Float
foreign import prim "sqrtFloat#" sqrtFloat :: Float -> Float
foreign import prim "expFloat#" expFloat :: Float -> Float
foreign import prim "logFloat#" logFloat :: Float -> Float
foreign import prim "sinFloat#" sinFloat :: Float -> Float
foreign import prim "cosFloat#" cosFloat :: Float -> Float
foreign import prim "tanFloat#" tanFloat :: Float -> Float
foreign import prim "asinFloat#" asinFloat :: Float -> Float
foreign import prim "acosFloat#" acosFloat :: Float -> Float
foreign import prim "atanFloat#" atanFloat :: Float -> Float
foreign import prim "sinhFloat#" sinhFloat :: Float -> Float
foreign import prim "coshFloat#" coshFloat :: Float -> Float
foreign import prim "tanhFloat#" tanhFloat :: Float -> Float
foreign import prim "asinhFloat#" asinhFloat :: Float -> Float
foreign import prim "acoshFloat#" acoshFloat :: Float -> Float
foreign import prim "atanhFloat#" atanhFloat :: Float -> Float
foreign import prim "log1pFloat#" log1pFloat :: Float -> Float
foreign import prim "expm1Float#" expm1Float :: Float -> Float
foreign import prim "wordToFloat#" intToFloat :: Int -> Float
foreign import prim "floatToDouble#" floatToDouble :: Float -> Double
foreign import prim "doubleToFloat#" doubleToFloat :: Double -> Float
foreign import prim "bitsToFloat#" bitsToFloat :: Int -> Float
foreign import prim "floatToBits#" floatToBits :: Float -> Int
foreign import prim "bigEncodeFloat#" bigEncodeFloat :: Bytes -> Int -> Float
foreign import prim "bigRatioToFloat#" bigRatioToFloat :: Bytes -> Bytes -> Float
foreign import prim "floatDigits#" singleDigits :: Float -> Bytes

-- The Double with the same 'toRational', which is finite even for an infinity or a NaN.
widen :: Float -> Double
widen x = if abs x < infinity then floatToDouble x else widenSpecial x

widenSpecial :: Float -> Double
widenSpecial x = uncurry encodeFloat (decodeFloat x)
{-# NOINLINE widenSpecial #-}

infinity :: Float
infinity = bitsToFloat 0x7F800000

instance Eq Float where
  x == y = equalFloat x y
  x /= y = notEqualFloat x y

instance Ord Float where
  compare x y
    | x < y = LT
    | x == y = EQ
    | otherwise = GT
  x < y = lessFloat x y
  x <= y = lessOrEqualFloat x y
  x > y = greaterFloat x y
  x >= y = greaterOrEqualFloat x y

instance Show Float where
  showsPrec precedence x = showsFloatPrec precedence x

instance Enum Float where
  succ x = x + 1
  pred x = x - 1
  toEnum n = intToFloat n
  fromEnum x = truncate x
  enumFrom = fractionalFrom
  enumFromThen = fractionalFromThen
  enumFromTo = fractionalFromTo
  enumFromThenTo = fractionalFromThenTo

instance Num Float where
  x + y = addFloat x y
  x - y = subtractFloat x y
  x * y = multiplyFloat x y
  negate x = negateFloat x
  abs x = absFloat x
  signum x
    | x > 0 = 1
    | x < 0 = -1
    | otherwise = x
  -- GHC too rounds twice, first to double precision.
  fromInteger (Small n) = doubleToFloat (toEnum n)
  fromInteger (Big bytes) = bigEncodeFloat bytes 0
  fromUnsigned n = doubleToFloat (fromUnsigned n)

instance Real Float where
  toRational x = toRational (widen x)
  toFractional x = fromDouble (widen x)

instance Fractional Float where
  x / y = divideFloat x y
  fromRational (Small top :% Small bottom) | isExact top && isExact bottom = intToFloat top / intToFloat bottom
    where
      isExact :: Int -> Bool
      isExact n = n >= -0x1000000 && n <= 0x1000000
  fromRational (top :% bottom) = bigRatioToFloat (toBytes top) (toBytes bottom)
  fromDouble x = doubleToFloat (fromDouble x)

instance RealFrac Float where
  properFraction x = case properFraction (widen x) of
    (whole, wide) -> let !fraction = doubleToFloat wide in (whole, fraction)
  truncate x = truncate (widen x)
  round x = round (widen x)
  ceiling x = ceiling (widen x)
  floor x = floor (widen x)

instance Floating Float where
  pi = 3.141592653589793
  base ** power = powerFloat base power
  sqrt x = sqrtFloat x
  exp x = expFloat x
  log x = logFloat x
  sin x = sinFloat x
  cos x = cosFloat x
  tan x = tanFloat x
  asin x = asinFloat x
  acos x = acosFloat x
  atan x = atanFloat x
  sinh x = sinhFloat x
  cosh x = coshFloat x
  tanh x = tanhFloat x
  asinh x = asinhFloat x
  acosh x = acoshFloat x
  atanh x = atanhFloat x
  log1p x = log1pFloat x
  expm1 x = expm1Float x
  log1pexp x = carefulLog1pexp x
  log1mexp x = carefulLog1mexp x

instance RealFloat Float where
  floatRadix _ = 2
  floatDigits _ = 24
  floatRange _ = (-125, 128)
  decodeFloat x = decodeIeee 8 23 (x < 0 || isNaN x) (floatToBits x)
  encodeFloat mantissa@(Small _) power = doubleToFloat (encodeFloat mantissa power)
  encodeFloat (Big bytes) power = bigEncodeFloat bytes power
  isNaN x = x /= x
  isInfinite x = abs x == infinity
  isDenormalized x = x /= 0 && abs x < bitsToFloat 0x00800000
  isNegativeZero x = x == 0 && floatToBits x /= 0
  isIEEE _ = True
  decimalDigits x = unpackDigits (singleDigits x)
