-- | The arithmetic that all integers of a fixed width share. Each such type derives its instances from these.
module Internal.Sized (Sized (..), Width (..)) where

import Data.Bits
import Internal.Enum (boundedFrom, boundedFromThen)
import Internal.Int
import Internal.Integer (Integer (Small), integerFromUnsigned, integerToInt)
import Internal.Ix (Ix (..))
import Internal.Num (Num (..))
import Internal.Real (Integral (..), divisionByZero, overflow)

-- | An integer of the width that @w@ names, held already extended to 64 bits.
newtype Sized w = Sized Int
  deriving Eq

-- | What sets one width apart. The methods that take a number do not look at it.
class Width w where
  -- | The name of the type, for messages.
  typeName :: Sized w -> String
  -- | How many bits it has.
  width :: Sized w -> Int
  -- | Whether the top bit is a sign.
  signed :: Sized w -> Bool
  -- | Keeps the low bits, and extends them again.
  narrow :: Int -> Sized w

foreign import prim "ltUnsigned#" lessUnsigned :: Int -> Int -> Bool
foreign import prim "quotUnsigned#" quotUnsigned :: Int -> Int -> Int
foreign import prim "remUnsigned#" remUnsigned :: Int -> Int -> Int

-- Whether the number is the Int that holds it, as all are but the upper half of 64 unsigned bits.
fitsInt :: Width w => Sized w -> Bool
fitsInt x@(Sized n) = signed x || width x < 64 || n >= 0

-- The bits of the number, with zeros above them.
ownBits :: Width w => Sized w -> Int
ownBits x@(Sized n) = andInt n (shiftRightUnsigned (-1) (64 - width x))

instance Width w => Ord (Sized w) where
  compare x y
    | x < y = LT
    | x == y = EQ
    | otherwise = GT
  x@(Sized a) < Sized b = if signed x then a < b else lessUnsigned a b
  x <= y = not (y < x)
  x > y = y < x
  x >= y = not (x < y)

instance Width w => Show (Sized w) where
  showsPrec precedence x@(Sized n) rest
    | fitsInt x = showsPrec precedence n rest
    | otherwise = showDigits (quotUnsigned n 10) (showDigits (remUnsigned n 10) rest)

instance Width w => Bounded (Sized w) where
  minBound = least (Sized 0)
  maxBound = complement minBound

least :: Width w => Sized w -> Sized w
least x = Sized (if signed x then shiftLeftInt (-1) (width x - 1) else 0)

instance Width w => Num (Sized w) where
  Sized a + Sized b = narrow (a + b)
  Sized a - Sized b = narrow (a - b)
  Sized a * Sized b = narrow (a * b)
  negate (Sized n) = narrow (negate n)
  abs x@(Sized n) = if signed x then narrow (abs n) else x
  signum x@(Sized n) = Sized (if signed x then signum n else fromEnum (n /= 0))
  fromInteger n = narrow (integerToInt n)
  fromUnsigned n = narrow n

instance Width w => Real (Sized w) where
  toRational x = fromInteger (toInteger x)

instance Width w => Integral (Sized w) where
  quot x y
    | quotientOverflows x y = overflow
    | otherwise = divideWith quotInt quotUnsigned x y
  rem x y = divideWith remInt remUnsigned x y
  div x y
    | quotientOverflows x y = overflow
    | otherwise = divideWith divInt quotUnsigned x y
  mod x y = divideWith modInt remUnsigned x y
  quotRem x y
    | quotientOverflows x y = (overflow, Sized 0)
    | otherwise = let { !q = quot x y; !r = x - q * y } in (q, r)
  divMod x y
    | quotientOverflows x y = (overflow, Sized 0)
    | otherwise = let { !q = div x y; !r = x - q * y } in (q, r)
  toInteger x@(Sized n) = if fitsInt x then Small n else integerFromUnsigned n
  toNumber x@(Sized n) = if signed x || width x < 64 then fromInteger (Small n) else fromUnsigned n

quotientOverflows :: Width w => Sized w -> Sized w -> Bool
quotientOverflows x y = signed x && y == Sized (-1) && x == minBound

divideWith :: Width w => (Int -> Int -> Int) -> (Int -> Int -> Int) -> Sized w -> Sized w -> Sized w
divideWith withSign withoutSign x@(Sized a) (Sized b)
  | b == 0 = divisionByZero
  | signed x = Sized (withSign a b)
  | otherwise = Sized (withoutSign a b)

instance Width w => Enum (Sized w) where
  succ x@(Sized n) = if x == maxBound then enumError "succ" x "tried to take `succ' of maxBound" else Sized (n + 1)
  pred x@(Sized n) = if x == minBound then enumError "pred" x "tried to take `pred' of minBound" else Sized (n - 1)
  toEnum n = checked (narrow n)
    where
      checked x
        | x == Sized n && fitsInt x = x
        | otherwise = enumError "toEnum" x ("tag (" ++ show n ++ ") is outside of bounds " ++ show (ends x))
      ends x = (least x, complement (least x))
  fromEnum x@(Sized n)
    | fitsInt x = n
    | otherwise =
        enumError "fromEnum" x
          ("value (" ++ show x ++ ") is outside of Int's bounds " ++ show (minBound :: Int, maxBound :: Int))
  enumFrom x = boundedFrom x
  enumFromThen x y = boundedFromThen x y
  enumFromTo x@(Sized a) (Sized c) = [Sized (rank x n) | n <- [rank x a .. rank x c]]
  enumFromThenTo x@(Sized a) (Sized b) (Sized c) = [Sized (rank x n) | n <- [rank x a, rank x b .. rank x c]]

-- Flipping the top bit turns unsigned order into signed order and back, and keeps differences.
rank :: Width w => Sized w -> Int -> Int
rank x n = if signed x then n else xorInt n minBound

enumError :: Width w => String -> Sized w -> String -> a
enumError method x problem = errorWithoutStackTrace ("Enum." ++ method ++ "{" ++ typeName x ++ "}: " ++ problem)

instance Width w => Ix (Sized w) where
  range (low, high) = [low .. high]
  unsafeIndex (Sized low, _) (Sized n) = n - low
  inRange (low, high) x = low <= x && x <= high

instance Width w => Bits (Sized w) where
  Sized a .&. Sized b = Sized (andInt a b)
  Sized a .|. Sized b = Sized (orInt a b)
  xor (Sized a) (Sized b) = Sized (xorInt a b)
  complement (Sized n) = narrow (complement n)
  shiftL (Sized n) distance = narrow (shiftL n distance)
  shiftR x@(Sized n) distance
    | signed x = Sized (shiftR n distance)
    | distance < 0 = overflow
    | distance >= 64 = Sized 0
    | otherwise = Sized (shiftRightUnsigned n distance)
  unsafeShiftL (Sized n) distance = narrow (shiftLeftInt n distance)
  unsafeShiftR x@(Sized n) distance
    | signed x = Sized (shiftRightInt n distance)
    | otherwise = Sized (shiftRightUnsigned n distance)
  rotate x distance = narrow (orInt (shiftLeftInt bits left) (shiftRightUnsigned bits (width x - left)))
    where
      !bits = ownBits x
      !left = andInt distance (width x - 1)
  zeroBits = Sized 0
  bit position = narrow (bit position)
  testBit x position = testBit (ownBits x) position
  popCount x = popCountInt (ownBits x)
  bitSizeMaybe x = Just (width x)
  bitSize x = width x
  isSigned x = signed x

instance Width w => FiniteBits (Sized w) where
  finiteBitSize x = width x
  countLeadingZeros x = leadingZeros (ownBits x) - (64 - width x)
  countTrailingZeros x@(Sized n) = min (width x) (trailingZeros n)
