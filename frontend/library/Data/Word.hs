-- | Unsigned integers of fixed widths, whose arithmetic wraps.
module Data.Word
  ( Word, Word8, Word16, Word32, Word64
  , byteSwap16, byteSwap32, byteSwap64, bitReverse8, bitReverse16, bitReverse32, bitReverse64
  ) where

import Data.Bits
import Data.Ix (Ix)
import Internal.Sized
import Text.Read (Read (..), readListPrecDefault)

foreign import prim "narrowWord8#" narrowWord8 :: Int -> Int
foreign import prim "narrowWord16#" narrowWord16 :: Int -> Int
foreign import prim "narrowWord32#" narrowWord32 :: Int -> Int

-- | An unsigned integer as wide as 'Int'.
newtype Word = Word (Sized Word)
  deriving (Eq, Ord, Bounded, Enum, Ix, Num, Real, Integral, Bits, FiniteBits)

instance Width Word where
  typeName _ = "Word"
  width _ = 64
  signed _ = False
  narrow n = Sized n

instance Show Word where
  showsPrec precedence (Word x) = showsPrec precedence x

-- | An unsigned integer of 8 bits.
newtype Word8 = Word8 (Sized Word8)
  deriving (Eq, Ord, Bounded, Enum, Ix, Num, Real, Integral, Bits, FiniteBits)

instance Width Word8 where
  typeName _ = "Word8"
  width _ = 8
  signed _ = False
  narrow n = Sized (narrowWord8 n)

instance Show Word8 where
  showsPrec precedence (Word8 x) = showsPrec precedence x

instance Read Word8 where
  readPrec = fmap fromInteger readPrec
  readListPrec = readListPrecDefault

-- | An unsigned integer of 16 bits.
newtype Word16 = Word16 (Sized Word16)
  deriving (Eq, Ord, Bounded, Enum, Ix, Num, Real, Integral, Bits, FiniteBits)

instance Width Word16 where
  typeName _ = "Word16"
  width _ = 16
  signed _ = False
  narrow n = Sized (narrowWord16 n)

instance Show Word16 where
  showsPrec precedence (Word16 x) = showsPrec precedence x

instance Read Word16 where
  readPrec = fmap fromInteger readPrec
  readListPrec = readListPrecDefault

-- | An unsigned integer of 32 bits.
newtype Word32 = Word32 (Sized Word32)
  deriving (Eq, Ord, Bounded, Enum, Ix, Num, Real, Integral, Bits, FiniteBits)

instance Width Word32 where
  typeName _ = "Word32"
  width _ = 32
  signed _ = False
  narrow n = Sized (narrowWord32 n)

instance Show Word32 where
  showsPrec precedence (Word32 x) = showsPrec precedence x

instance Read Word32 where
  readPrec = fmap fromInteger readPrec
  readListPrec = readListPrecDefault

-- | An unsigned integer of 64 bits.
newtype Word64 = Word64 (Sized Word64)
  deriving (Eq, Ord, Bounded, Enum, Ix, Num, Real, Integral, Bits, FiniteBits)

instance Width Word64 where
  typeName _ = "Word64"
  width _ = 64
  signed _ = False
  narrow n = Sized n

instance Show Word64 where
  showsPrec precedence (Word64 x) = showsPrec precedence x

instance Read Word64 where
  readPrec = fmap fromInteger readPrec
  readListPrec = readListPrecDefault

-- | Exchanges the two bytes.
byteSwap16 :: Word16 -> Word16
byteSwap16 x = rotateL x 8

-- | Reverses the order of the four bytes.
byteSwap32 :: Word32 -> Word32
byteSwap32 x = rotateL (swapGroups 8 0x00FF00FF x) 16

-- | Reverses the order of the eight bytes.
byteSwap64 :: Word64 -> Word64
byteSwap64 x = rotateL (swapGroups 16 0x0000FFFF0000FFFF (swapGroups 8 0x00FF00FF00FF00FF x)) 32

-- | Reverses the order of the 8 bits.
bitReverse8 :: Word8 -> Word8
bitReverse8 x = mirrorBytes x

-- | Reverses the order of the 16 bits.
bitReverse16 :: Word16 -> Word16
bitReverse16 x = byteSwap16 (mirrorBytes x)

-- | Reverses the order of the 32 bits.
bitReverse32 :: Word32 -> Word32
bitReverse32 x = byteSwap32 (mirrorBytes x)

-- | Reverses the order of the 64 bits.
bitReverse64 :: Word64 -> Word64
bitReverse64 x = byteSwap64 (mirrorBytes x)

-- Reverses the bits within each byte.
mirrorBytes :: (Bits a, Num a) => a -> a
mirrorBytes = swapGroups 4 0x0F0F0F0F0F0F0F0F . swapGroups 2 0x3333333333333333 . swapGroups 1 0x5555555555555555

-- Exchanges each group of so many bits under the mask with the group above it.
swapGroups :: Bits a => Int -> a -> a -> a
swapGroups size mask x = unsafeShiftL (x .&. mask) size .|. unsafeShiftR x size .&. mask
