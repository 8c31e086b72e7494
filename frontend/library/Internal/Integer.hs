-- | Whole numbers of any size, which use machine arithmetic while they are small.
module Internal.Integer
  ( Integer (..)
  , integerToInt, integerFromUnsigned, integerFromDigits, integerFromBase, magnitudeBits, toBytes
  , countFrom, countUp, countDown
  ) where

import Data.Bits (Bits (..))
import Internal.Int
import Internal.Primitive (Bytes, Char (..), unsafePerformIO)
import Internal.Ratio (Ratio ((:%)))
import Internal.Real (Integral (..), divisionByZero, overflow)

-- | A whole number of any size.
data Integer
  = Small !Int
  | -- | Only a number that no 'Int' holds, as the primitives for big numbers give it.
    Big !Bytes

foreign import prim "timesHigh#" multiplyHigh :: Int -> Int -> Int
foreign import prim "lengthBytes#" lengthBytes :: Bytes -> Int
foreign import prim "readInt8#" readInt8 :: Bytes -> Int -> IO Int
foreign import prim "readWord#" readLimb :: Bytes -> Int -> IO Int
foreign import prim "bigFromWord#" bigFromInt :: Int -> Bytes
foreign import prim "bigAdd#" bigAdd :: Bytes -> Bytes -> Bytes
foreign import prim "bigSubtract#" bigSubtract :: Bytes -> Bytes -> Bytes
foreign import prim "bigMultiply#" bigMultiply :: Bytes -> Bytes -> Bytes
foreign import prim "bigQuot#" bigQuot :: Bytes -> Bytes -> Bytes
foreign import prim "bigRem#" bigRem :: Bytes -> Bytes -> Bytes
foreign import prim "bigDiv#" bigDiv :: Bytes -> Bytes -> Bytes
foreign import prim "bigMod#" bigMod :: Bytes -> Bytes -> Bytes
foreign import prim "bigGcd#" bigGcd :: Bytes -> Bytes -> Bytes
foreign import prim "bigAddWord#" bigAddInt :: Bytes -> Int -> Bytes
foreign import prim "bigMultiplyWord#" bigMultiplyInt :: Bytes -> Int -> Bytes
foreign import prim "bigQuotWord#" bigQuotInt :: Bytes -> Int -> Bytes
foreign import prim "bigDivWord#" bigDivInt :: Bytes -> Int -> Bytes
foreign import prim "bigRemWord#" bigRemInt :: Bytes -> Int -> Int
foreign import prim "bigAnd#" bigAnd :: Bytes -> Bytes -> Bytes
foreign import prim "bigOr#" bigOr :: Bytes -> Bytes -> Bytes
foreign import prim "bigXor#" bigXor :: Bytes -> Bytes -> Bytes
foreign import prim "bigShiftLeft#" bigShiftLeft :: Bytes -> Int -> Bytes
foreign import prim "bigShiftRight#" bigShiftRight :: Bytes -> Int -> Bytes
foreign import prim "bigCompare#" bigCompare :: Bytes -> Bytes -> Int
foreign import prim "bigBitLength#" bigBitLength :: Bytes -> Int
foreign import prim "bigPopCount#" bigPopCount :: Bytes -> Int
foreign import prim "bigShow#" bigShow :: Bytes -> Bytes

-- | The number in the form that the primitives for big numbers take.
toBytes :: Integer -> Bytes
toBytes (Small x) = bigFromInt x
toBytes (Big bytes) = bytes

fromBytes :: Bytes -> Integer
fromBytes bytes = case lengthBytes bytes of
  0 -> Small 0
  8 | lowBits bytes > 0 -> Small (lowBits bytes)
  9 | lowBits bytes < 0 -> Small (lowBits bytes)
  _ -> Big bytes
{-# NOINLINE fromBytes #-}

viaBytes :: (Bytes -> Bytes -> Bytes) -> Integer -> Integer -> Integer
viaBytes operation x y = fromBytes (operation (toBytes x) (toBytes y))

-- The bytes of a number never change once it is made.
signedByte, limb :: Bytes -> Int -> Int
signedByte bytes position = unsafePerformIO (readInt8 bytes position)
limb bytes position = unsafePerformIO (readLimb bytes position)

hasSign :: Bytes -> Bool
hasSign bytes = andInt (lengthBytes bytes) 1 == 1

lowBits :: Bytes -> Int
lowBits bytes = if hasSign bytes then negate (limb bytes 0) else limb bytes 0
{-# NOINLINE lowBits #-}

isNegative :: Integer -> Bool
isNegative (Small x) = x < 0
isNegative (Big bytes) = hasSign bytes

-- | The low 64 bits.
integerToInt :: Integer -> Int
integerToInt (Small x) = x
integerToInt (Big bytes) = lowBits bytes

-- | The value of 64 bits that have no sign.
integerFromUnsigned :: Int -> Integer
integerFromUnsigned x = if x >= 0 then Small x else Small x + twoToThe64

twoToThe64 :: Integer
twoToThe64 = bit 64

-- | How many bits the magnitude takes.
magnitudeBits :: Integer -> Int
magnitudeBits (Small x) = 64 - leadingZeros (abs x)
magnitudeBits (Big bytes) = bigBitLength bytes

-- | The value of decimal digits.
integerFromDigits :: String -> Integer
integerFromDigits digits = integerFromBase 10 [code - 48 | Char code <- digits]

-- | The value of digits in a base, the most significant first.
--
-- Neighbours are joined in rounds, so that the long multiplications are few and have operands of like size.
integerFromBase :: Int -> [Int] -> Integer
integerFromBase base digits
  | null (drop 40 digits) = horner 0 digits
  | otherwise = rounds (Small base) (reverse (map Small digits))
  where
    horner :: Integer -> [Int] -> Integer
    horner !total [] = total
    horner !total (digit : rest) = horner (total * Small base + Small digit) rest

    rounds :: Integer -> [Integer] -> Integer
    rounds _ [] = 0
    rounds _ [total] = total
    rounds unit parts = rounds (unit * unit) (joinPairs unit parts)

    joinPairs :: Integer -> [Integer] -> [Integer]
    joinPairs unit (low : high : rest) = let !joined = high * unit + low in joined : joinPairs unit rest
    joinPairs _ rest = rest

instance Eq Integer where
  Small x == y = case y of
    Small z -> x == z
    Big _ -> False
  Big x == y = case y of
    Small _ -> False
    Big z -> bigCompare x z == 0
  x /= y = not (x == y)

instance Ord Integer where
  compare (Small x) (Small y) = compare x y
  compare x y = compare (compareBig x y) 0
  Small x < Small y = x < y
  x < y = compareBig x y < 0
  Small x <= Small y = x <= y
  x <= y = compareBig x y <= 0
  Small x > Small y = x > y
  x > y = compareBig x y > 0
  Small x >= Small y = x >= y
  x >= y = compareBig x y >= 0

-- The sign of the difference of two numbers, at least one of them big.
compareBig :: Integer -> Integer -> Int
compareBig (Big x) (Big y) = bigCompare x y
compareBig (Small _) y = if isNegative y then 1 else -1
compareBig x (Small _) = if isNegative x then -1 else 1
{-# NOINLINE compareBig #-}

instance Num Integer where
  Small x + Small y
    | let !total = x + y, andInt (xorInt x total) (xorInt y total) >= 0 = Small total
  x + y = addBig x y
  Small x - Small y
    | let !difference = x - y, andInt (xorInt x y) (xorInt x difference) >= 0 = Small difference
  x - y = subtractBig x y
  Small x * Small y
    | let !low = x * y, multiplyHigh x y == shiftRightInt low 63 = Small low
  x * y = multiplyBig x y
  negate x = Small 0 - x
  abs x = if isNegative x then negate x else x
  signum (Small x) = Small (signum x)
  signum x = Small (if isNegative x then -1 else 1)
  fromInteger x = x

-- The slow paths stay out of line, so that the quick ones are small enough to inline.
addBig, subtractBig, multiplyBig, quotBig, remBig, divBig, modBig :: Integer -> Integer -> Integer
addBig x (Small y) = fromBytes (bigAddInt (toBytes x) y)
addBig (Small x) (Big y) = fromBytes (bigAddInt y x)
addBig (Big x) (Big y) = fromBytes (bigAdd x y)
subtractBig x (Small y) | y /= minBound = fromBytes (bigAddInt (toBytes x) (negate y))
subtractBig x y = viaBytes bigSubtract x y
multiplyBig x (Small y) = scale x y
multiplyBig x@(Big _) y@(Big _) = viaBytes bigMultiply x y
multiplyBig (Small x) y = scale y x
quotBig _ (Small 0) = divisionByZero
quotBig x (Small 1) = x
quotBig (Small x) (Small y) | y /= -1 = Small (quotInt x y)
quotBig x (Small y) = fromBytes (bigQuotInt (toBytes x) y)
quotBig x y = viaBytes bigQuot x y
remBig _ (Small 0) = divisionByZero
remBig (Small x) (Small y) = Small (remInt x y)
remBig (Big x) (Small y) = Small (bigRemInt x y)
remBig x y = viaBytes bigRem x y
divBig _ (Small 0) = divisionByZero
divBig (Small x) (Small y) | y /= -1 = Small (divInt x y)
divBig x (Small y) = fromBytes (bigDivInt (toBytes x) y)
divBig x y = viaBytes bigDiv x y
modBig _ (Small 0) = divisionByZero
modBig (Small x) (Small y) = Small (modInt x y)
modBig (Big x) (Small y) = let !left = bigRemInt x y in Small (if left /= 0 && xorInt left y < 0 then left + y else left)
modBig x y = viaBytes bigMod x y
{-# NOINLINE addBig, subtractBig, multiplyBig, quotBig, remBig, divBig, modBig #-}

scale :: Integer -> Int -> Integer
scale x 1 = x
scale !_ 0 = Small 0
scale x factor = fromBytes (bigMultiplyInt (toBytes x) factor)

instance Real Integer where
  toRational x = x :% 1

instance Integral Integer where
  quot (Small x) (Small y) | y > 0 = Small (quotInt x y)
  quot x y = quotBig x y
  rem (Small x) (Small y) | y > 0 = Small (remInt x y)
  rem x y = remBig x y
  div (Small x) (Small y) | y > 0 = Small (divInt x y)
  div x y = divBig x y
  mod (Small x) (Small y) | y > 0 = Small (modInt x y)
  mod x y = modBig x y
  quotRem x y = withRemainder x y (quot x y)
  divMod x y = withRemainder x y (div x y)
  toInteger x = x
  commonDivisor (Small x) (Small y) | x /= minBound && y /= minBound = Small (commonDivisor x y)
  commonDivisor (Big x) (Small y) | y > 0 = Small (commonDivisor y (bigRemInt x y))
  commonDivisor (Small x) (Big y) | x > 0 = Small (commonDivisor x (bigRemInt y x))
  commonDivisor x y = viaBytes bigGcd x y

withRemainder :: Integer -> Integer -> Integer -> (Integer, Integer)
withRemainder x y !quotient = let !remainder = x - quotient * y in (quotient, remainder)

instance Enum Integer where
  succ x = x + 1
  pred x = x - 1
  toEnum x = Small x
  fromEnum x = integerToInt x
  enumFrom first = countFrom first 1
  enumFromThen first second = countFrom first (second - first)
  enumFromTo first limit = countUp first 1 limit
  enumFromThenTo first second limit
    | second >= first = countUp first (second - first) limit
    | otherwise = countDown first (second - first) limit

-- | Goes on by equal steps without end.
countFrom :: Integer -> Integer -> [Integer]
countFrom !x step = x : countFrom (x + step) step

-- | Goes by equal steps as far as a limit.
countUp, countDown :: Integer -> Integer -> Integer -> [Integer]
countUp x step limit = if x > limit then [] else x : countUp (x + step) step limit
countDown x step limit = if x < limit then [] else x : countDown (x + step) step limit

instance Show Integer where
  showsPrec precedence (Small x) rest = showsPrec precedence x rest
  showsPrec precedence x@(Big bytes) rest = showParen (precedence > 6 && isNegative x) (showAscii (bigShow bytes)) rest

showAscii :: Bytes -> ShowS
showAscii bytes rest = go 0
  where
    go :: Int -> String
    go position
      | position == lengthBytes bytes = rest
      | otherwise = let !code = signedByte bytes position in Char code : go (position + 1)

instance Bits Integer where
  Small x .&. Small y = Small (andInt x y)
  x .&. y = viaBytes bigAnd x y
  Small x .|. Small y = Small (orInt x y)
  x .|. y = viaBytes bigOr x y
  xor (Small x) (Small y) = Small (xorInt x y)
  xor x y = viaBytes bigXor x y
  complement x = Small (-1) - x
  shiftL _ distance | distance < 0 = overflow
  shiftL (Small x) distance
    | x == 0 || distance < leadingZeros (abs x) = Small (shiftLeftInt x distance)
  shiftL x distance = fromBytes (bigShiftLeft (toBytes x) distance)
  shiftR _ distance | distance < 0 = overflow
  shiftR (Small x) distance = Small (shiftRightInt x (min distance 63))
  shiftR (Big bytes) distance = fromBytes (bigShiftRight bytes distance)
  rotate x distance = shift x distance
  zeroBits = 0
  bit position = shiftL 1 position
  testBit (Small x) position | position >= 0 && position < 64 = testBit x position
  testBit x@(Big bytes) position
    | position >= 0 && hasSign bytes = not (testBit (complement x) position)
    | position >= 0 && position < 8 * lengthBytes bytes =
        testBit (limb bytes (shiftRightInt position 6)) (andInt position 63)
  testBit x _ = isNegative x
  popCount (Small x) = signum x * popCountInt (abs x)
  popCount x@(Big bytes) = if isNegative x then negate (bigPopCount bytes) else bigPopCount bytes
  bitSizeMaybe _ = Nothing
  bitSize _ = errorWithoutStackTrace "Data.Bits.bitSize(Integer)"
  isSigned _ = True
