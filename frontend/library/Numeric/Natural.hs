-- | Whole numbers of any size that are not negative.
module Numeric.Natural (Natural) where

import Control.Exception (ArithException (Underflow), throw)
import Data.Bits (Bits (..))
import Internal.DeepSeq
import Internal.Ix (Ix (..))
import Text.Read (Read (..), pfail, readListPrecDefault)

-- | A whole number from zero up. An operation whose result would be negative raises 'Underflow'.
newtype Natural = Natural Integer
  deriving (Eq, Ord, Real, Integral, NFData)

instance Show Natural where
  showsPrec precedence (Natural n) = showsPrec precedence n

instance Read Natural where
  readPrec = readPrec >>= \n -> if n < 0 then pfail else return (Natural n)
  readListPrec = readListPrecDefault

instance Num Natural where
  Natural m + Natural n = Natural (m + n)
  Natural m - Natural n = fromInteger (m - n)
  Natural m * Natural n = Natural (m * n)
  abs n = n
  signum (Natural n) = Natural (signum n)
  fromInteger n = if n < 0 then throw Underflow else Natural n

instance Enum Natural where
  succ n = n + 1
  pred n = n - 1
  toEnum n = if n < 0 then errorWithoutStackTrace "toEnum: unexpected negative Int" else Natural (toInteger n)
  fromEnum (Natural n)
    | fromEnum n < 0 = errorWithoutStackTrace "fromEnum: out of Int range"
    | otherwise = fromEnum n
  enumFrom (Natural first) = map Natural [first ..]
  enumFromThen (Natural first) (Natural second)
    | second >= first = map Natural [first, second ..]
    | otherwise = map Natural [first, second .. 0]
  enumFromTo (Natural first) (Natural limit) = map Natural [first .. limit]
  enumFromThenTo (Natural first) (Natural second) (Natural limit) = map Natural [first, second .. limit]

instance Ix Natural where
  range (low, high) = [low .. high]
  index bounds n
    | inRange bounds n = unsafeIndex bounds n
    | otherwise = errorWithoutStackTrace
        ("Ix{Natural}.index: Index (" ++ show n ++ ") out of range (" ++ show bounds ++ ")")
  unsafeIndex (low, _) n = fromIntegral (n - low)
  inRange (low, high) n = low <= n && n <= high

instance Bits Natural where
  Natural m .&. Natural n = Natural (m .&. n)
  Natural m .|. Natural n = Natural (m .|. n)
  xor (Natural m) (Natural n) = Natural (xor m n)
  complement _ = errorWithoutStackTrace "Bits.complement: Natural complement undefined"
  shiftL (Natural n) distance = Natural (shiftL n distance)
  shiftR (Natural n) distance = Natural (shiftR n distance)
  rotate n distance = shift n distance
  zeroBits = 0
  bit position = Natural (bit position)
  clearBit (Natural n) position = Natural (clearBit n position)
  testBit (Natural n) position = testBit n position
  popCount (Natural n) = popCount n
  bitSizeMaybe _ = Nothing
  bitSize _ = errorWithoutStackTrace "Data.Bits.bitSize(Natural)"
  isSigned _ = False
