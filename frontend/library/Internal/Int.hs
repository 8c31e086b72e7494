-- | Arithmetic on machine integers.
module Internal.Int
  ( andInt, orInt, xorInt, shiftLeftInt, shiftRightInt, shiftRightUnsigned
  , popCountInt, leadingZeros, trailingZeros, quotInt, remInt, divInt, modInt
  , showDigits
  ) where

import Internal.Integer (Integer (Small), integerToInt)
import Internal.Num (Num (..))
import Internal.Primitive (Char (..))
import Internal.Ratio (Ratio ((:%)))
import Internal.Real (divisionByZero, overflow)

foreign import prim "+#" addInt :: Int -> Int -> Int
foreign import prim "-#" subtractInt :: Int -> Int -> Int
foreign import prim "*#" multiplyInt :: Int -> Int -> Int

-- | 'quot', for a divisor that is not zero.
foreign import prim "quot#" quotInt :: Int -> Int -> Int

-- | 'rem', for a divisor that is not zero.
foreign import prim "rem#" remInt :: Int -> Int -> Int

-- | 'div', for a divisor that is not zero.
foreign import prim "/#" divInt :: Int -> Int -> Int

-- | 'mod', for a divisor that is not zero.
foreign import prim "%#" modInt :: Int -> Int -> Int

-- | The bits that are set in both.
foreign import prim "and#" andInt :: Int -> Int -> Int

-- | The bits that are set in either.
foreign import prim "or#" orInt :: Int -> Int -> Int

-- | The bits that differ.
foreign import prim "xor#" xorInt :: Int -> Int -> Int

-- | Shifts left by a distance modulo 64.
foreign import prim "shiftLeft#" shiftLeftInt :: Int -> Int -> Int

-- | Shifts right by a distance modulo 64, copying the sign.
foreign import prim "shiftRight#" shiftRightInt :: Int -> Int -> Int

-- | Shifts right by a distance modulo 64, filling with zeros.
foreign import prim "shiftRightUnsigned#" shiftRightUnsigned :: Int -> Int -> Int

-- | How many bits are set.
foreign import prim "popCount#" popCountInt :: Int -> Int

-- | How many bits lie above the highest that is set.
foreign import prim "leadingZeros#" leadingZeros :: Int -> Int

-- | How many bits lie below the lowest that is set.
foreign import prim "trailingZeros#" trailingZeros :: Int -> Int

instance Num Int where
  x + y = addInt x y
  x - y = subtractInt x y
  x * y = multiplyInt x y
  negate x = subtractInt 0 x
  abs x = if x < 0 then negate x else x
  signum x
    | x < 0 = -1
    | x == 0 = 0
    | otherwise = 1
  fromInteger n = integerToInt n
  fromUnsigned n = n

instance Real Int where
  toRational x = Small x :% 1

instance Integral Int where
  quot x y
    | y == 0 = divisionByZero
    | quotientOverflows x y = overflow
    | otherwise = quotInt x y
  rem x y = if y == 0 then divisionByZero else remInt x y
  div x y
    | y == 0 = divisionByZero
    | quotientOverflows x y = overflow
    | otherwise = divInt x y
  mod x y = if y == 0 then divisionByZero else modInt x y
  quotRem x y
    | y == 0 = divisionByZero
    | quotientOverflows x y = (overflow, 0)
    | otherwise = let { !q = quotInt x y; !r = x - q * y } in (q, r)
  divMod x y
    | y == 0 = divisionByZero
    | quotientOverflows x y = (overflow, 0)
    | otherwise = let { !q = divInt x y; !r = x - q * y } in (q, r)
  toInteger x = Small x

-- The divisor is tested first because it is often a constant.
quotientOverflows :: Int -> Int -> Bool
quotientOverflows x y = y == -1 && x == minBound

instance Show Int where
  showsPrec precedence n rest
    | n >= 0 = showDigits n rest
    | precedence > 6 = '(' : showNegative n (')' : rest)
    | otherwise = showNegative n rest

-- The last digit is split off before the sign is changed, since the least Int has no opposite.
showNegative :: Int -> ShowS
showNegative n rest
  | n > -10 = '-' : showDigits (negate n) rest
  | otherwise = '-' : showDigits (negate (quotInt n 10)) (showDigits (negate (remInt n 10)) rest)

-- | The decimal digits of a number that is not negative.
showDigits :: Int -> ShowS
showDigits n rest = if higher == 0 then digit : rest else showDigits higher (digit : rest)
  where
    !higher = quotInt n 10
    !digit = Char (48 + n - 10 * higher)
