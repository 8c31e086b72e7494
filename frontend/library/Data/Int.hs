-- | Signed integers of fixed widths, whose arithmetic wraps.
module Data.Int (Int, Int8, Int16, Int32, Int64) where

import Data.Bits
import Data.Ix (Ix)
import Internal.Sized
import Text.Read (Read (..), readListPrecDefault)

foreign import prim "narrowInt8#" narrowInt8 :: Int -> Int
foreign import prim "narrowInt16#" narrowInt16 :: Int -> Int
foreign import prim "narrowInt32#" narrowInt32 :: Int -> Int

-- | A signed integer of 8 bits.
newtype Int8 = Int8 (Sized Int8)
  deriving (Eq, Ord, Bounded, Enum, Ix, Num, Real, Integral, Bits, FiniteBits)

instance Width Int8 where
  typeName _ = "Int8"
  width _ = 8
  signed _ = True
  narrow n = Sized (narrowInt8 n)

instance Show Int8 where
  showsPrec precedence (Int8 x) = showsPrec precedence x

instance Read Int8 where
  readPrec = fmap fromInteger readPrec
  readListPrec = readListPrecDefault

-- | A signed integer of 16 bits.
newtype Int16 = Int16 (Sized Int16)
  deriving (Eq, Ord, Bounded, Enum, Ix, Num, Real, Integral, Bits, FiniteBits)

instance Width Int16 where
  typeName _ = "Int16"
  width _ = 16
  signed _ = True
  narrow n = Sized (narrowInt16 n)

instance Show Int16 where
  showsPrec precedence (Int16 x) = showsPrec precedence x

instance Read Int16 where
  readPrec = fmap fromInteger readPrec
  readListPrec = readListPrecDefault

-- | A signed integer of 32 bits.
newtype Int32 = Int32 (Sized Int32)
  deriving (Eq, Ord, Bounded, Enum, Ix, Num, Real, Integral, Bits, FiniteBits)

instance Width Int32 where
  typeName _ = "Int32"
  width _ = 32
  signed _ = True
  narrow n = Sized (narrowInt32 n)

instance Show Int32 where
  showsPrec precedence (Int32 x) = showsPrec precedence x

instance Read Int32 where
  readPrec = fmap fromInteger readPrec
  readListPrec = readListPrecDefault

-- | A signed integer of 64 bits.
newtype Int64 = Int64 (Sized Int64)
  deriving (Eq, Ord, Bounded, Enum, Ix, Num, Real, Integral, Bits, FiniteBits)

instance Width Int64 where
  typeName _ = "Int64"
  width _ = 64
  signed _ = True
  narrow n = Sized n

instance Show Int64 where
  showsPrec precedence (Int64 x) = showsPrec precedence x

instance Read Int64 where
  readPrec = fmap fromInteger readPrec
  readListPrec = readListPrecDefault
