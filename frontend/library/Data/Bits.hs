-- | Operations on the bits of integers, which are in two's complement.
module Data.Bits (Bits (..), FiniteBits (..), bitDefault, testBitDefault, popCountDefault, toIntegralSized) where

import Internal.Int
import Internal.Real (overflow)

infixl 8 `shift`, `shiftL`, `shiftR`, `unsafeShiftL`, `unsafeShiftR`, `rotate`, `rotateL`, `rotateR`
infixl 7 .&.
infixl 6 `xor`
infixl 5 .|.

-- | Types that are rows of bits. The least significant is at position 0.
class Eq a => Bits a where
  -- | The bits that are set in both.
  (.&.) :: a -> a -> a
  -- | The bits that are set in either.
  (.|.) :: a -> a -> a
  -- | The bits that differ.
  xor :: a -> a -> a
  -- | Flips every bit.
  complement :: a -> a
  -- | Shifts left by a positive distance, and right by a negative one.
  shift :: a -> Int -> a
  -- | Rotates left by a positive distance, and right by a negative one.
  rotate :: a -> Int -> a
  -- | No bit set.
  zeroBits :: a
  -- | Only the bit at a position set.
  bit :: Int -> a
  -- | Sets, clears or flips the bit at a position.
  setBit, clearBit, complementBit :: a -> Int -> a
  -- | Whether the bit at a position is set.
  testBit :: a -> Int -> Bool
  -- | How many bits the type has, if that is fixed.
  bitSizeMaybe :: a -> Maybe Int
  -- | How many bits the type has. It is an error if that is not fixed.
  bitSize :: a -> Int
  -- | Whether the type has negative numbers.
  isSigned :: a -> Bool
  -- | Shifts by a distance that is not negative. To the right, a signed type copies its sign.
  shiftL, shiftR :: a -> Int -> a
  -- | Shifts by a distance that is known to be less than the width, and not negative.
  unsafeShiftL, unsafeShiftR :: a -> Int -> a
  -- | Rotates by a distance that is not negative.
  rotateL, rotateR :: a -> Int -> a
  -- | How many bits are set.
  popCount :: a -> Int

  shift x distance
    | distance < 0 = shiftR x (negate distance)
    | distance > 0 = shiftL x distance
    | otherwise = x
  rotate x distance
    | distance < 0 = rotateR x (negate distance)
    | distance > 0 = rotateL x distance
    | otherwise = x
  zeroBits = clearBit (bit 0) 0
  setBit x position = x .|. bit position
  clearBit x position = x .&. complement (bit position)
  complementBit x position = xor x (bit position)
  bitSize x = maybe (errorWithoutStackTrace "bitSize is undefined") id (bitSizeMaybe x)
  shiftL x distance = shift x distance
  shiftR x distance = shift x (negate distance)
  unsafeShiftL x distance = shiftL x distance
  unsafeShiftR x distance = shiftR x distance
  rotateL x distance = rotate x distance
  rotateR x distance = rotate x (negate distance)

-- | Types with a fixed number of bits.
class Bits b => FiniteBits b where
  -- | How many bits the type has.
  finiteBitSize :: b -> Int
  -- | How many bits lie above the highest that is set.
  countLeadingZeros :: b -> Int
  -- | How many bits lie below the lowest that is set.
  countTrailingZeros :: b -> Int

  countLeadingZeros x = countClear x [finiteBitSize x - 1, finiteBitSize x - 2 .. 0]
  countTrailingZeros x = countClear x [0 .. finiteBitSize x - 1]

countClear :: Bits a => a -> [Int] -> Int
countClear x positions = length (takeWhile (not . testBit x) positions)

-- | A 'bit' for a type of numbers.
bitDefault :: (Bits a, Num a) => Int -> a
bitDefault position = shiftL 1 position

-- | A 'testBit' for a type of numbers.
testBitDefault :: (Bits a, Num a) => a -> Int -> Bool
testBitDefault x position = x .&. bit position /= 0

-- | A 'popCount' for a type of numbers.
popCountDefault :: forall a. (Bits a, Num a) => a -> Int
popCountDefault = go 0
  where
    go :: Int -> a -> Int
    go !count x = if x == 0 then count else go (count + 1) (x .&. (x - 1))

-- | Converts a whole number, if the other type can hold it.
toIntegralSized :: forall a b. (Integral a, Integral b, Bits a, Bits b) => a -> Maybe b
toIntegralSized x
  | (x >= 0 || isSigned converted) && toInteger converted == toInteger x = Just converted
  | otherwise = Nothing
  where
    converted :: b
    converted = fromIntegral x

instance Bits Int where
  x .&. y = andInt x y
  x .|. y = orInt x y
  xor x y = xorInt x y
  complement x = xorInt x (-1)
  shiftL !x distance
    | distance < 0 = overflow
    | distance >= 64 = 0
    | otherwise = shiftLeftInt x distance
  shiftR x distance = if distance < 0 then overflow else shiftRightInt x (min distance 63)
  unsafeShiftL x distance = shiftLeftInt x distance
  unsafeShiftR x distance = shiftRightInt x distance
  rotate x distance = orInt (shiftLeftInt x distance) (shiftRightUnsigned x (negate distance))
  zeroBits = 0
  bit position = bitDefault position
  testBit x position = testBitDefault x position
  popCount x = popCountInt x
  bitSizeMaybe _ = Just 64
  bitSize _ = 64
  isSigned _ = True

instance FiniteBits Int where
  finiteBitSize _ = 64
  countLeadingZeros x = leadingZeros x
  countTrailingZeros x = trailingZeros x

instance Bits Bool where
  x .&. y = x && y
  x .|. y = x || y
  xor x y = x /= y
  complement x = not x
  shift x distance = distance == 0 && x
  rotate x _ = x
  bit position = position == 0
  testBit x position = position == 0 && x
  popCount x = fromEnum x
  bitSizeMaybe _ = Just 1
  bitSize _ = 1
  isSigned _ = False

instance FiniteBits Bool where
  finiteBitSize _ = 1
