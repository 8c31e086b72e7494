-- | The types whose values can be packed into bytes, and the operations on such bytes.
module Internal.Array.Packed (Packed (..), Width (..), newPacked, fillPacked, copyPacked) where

import Data.Int
import Data.Word
import Internal.Int (andInt, orInt, shiftLeftInt, shiftRightInt, xorInt)
import Internal.Primitive (Bytes)

-- | The number of bits that an @e@ takes, which divides 64.
newtype Width e = Width Int

-- | Types with values of a fixed width. Positions count elements, and are not checked.
class Packed e where
  -- | The room that one element takes.
  width :: Width e
  -- | The element at a position.
  readPacked :: Bytes -> Int -> IO e
  -- | Replaces the element at a position.
  writePacked :: Bytes -> Int -> e -> IO ()

foreign import prim "newBytes#" newBytes :: Int -> IO Bytes
foreign import prim "lengthBytes#" lengthBytes :: Bytes -> Int

-- | Room for so many elements, with all bits clear. It is a whole number of words.
newPacked :: Width e -> Int -> IO Bytes
newPacked (Width bits) count
  | bits > 8 && count > maxBound `quot` (bits `quot` 8) = tooLarge (bits `quot` 8) count
  | otherwise = newBytes (8 * min mostWords (shiftRightInt (count - 1) (wordShift bits) + 1))
  where
    -- More than any heap holds, but few enough that their bytes can be counted.
    mostWords :: Int
    mostWords = maxBound `quot` 8

-- The binary logarithm of the number of elements in a word.
wordShift :: Int -> Int
wordShift bits = case bits of
  64 -> 0
  32 -> 1
  16 -> 2
  8 -> 3
  _ -> 6

tooLarge :: Int -> Int -> a
tooLarge size count =
  errorWithoutStackTrace ("Data.Array.Base.safe_scale: Overflow; scale: " ++ show size ++ ", n: " ++ show count)

wordCount :: Bytes -> Int
wordCount bytes = shiftRightInt (lengthBytes bytes) 3

-- | Sets each element of what 'newPacked' has just made.
fillPacked :: forall e. Packed e => Bytes -> e -> IO ()
fillPacked bytes x
  | wordCount bytes == 0 = return ()
  | otherwise = case width :: Width e of Width bits -> writePacked bytes 0 x >> spreadFirst bits bytes

-- Repeats the first element, which has so many bits, through bytes that are otherwise clear.
spreadFirst :: Int -> Bytes -> IO ()
spreadFirst bits bytes = readInt bytes 0 >>= \first -> if first == 0 then return () else widen bits first
  where
    widen, store :: Int -> Int -> IO ()
    widen filled word = if filled < 64 then widen (2 * filled) (orInt word (shiftLeftInt word filled)) else store 0 word
    store position !word
      | position == wordCount bytes = return ()
      | otherwise = writeInt bytes position word >> store (position + 1) word

-- | A copy of what 'newPacked' made.
foreign import prim "copyBytes#" copyPacked :: Bytes -> IO Bytes

instance Packed Bool where
  width = Width 1
  readPacked bytes position = do
    word <- readInt bytes (shiftRightInt position 6)
    return $! andInt word (bitAt position) /= 0
  writePacked bytes position x = do
    word <- readInt bytes (shiftRightInt position 6)
    writeInt bytes (shiftRightInt position 6) $
      if x then orInt word (bitAt position) else andInt word (xorInt (-1) (bitAt position))

-- The bit for a position within its word. The primitive takes the distance modulo 64.
bitAt :: Int -> Int
bitAt position = shiftLeftInt 1 position

foreign import prim "readWord32#" readChar :: Bytes -> Int -> IO Char
foreign import prim "writeWord32#" writeChar :: Bytes -> Int -> Char -> IO ()
instance Packed Char where {width = Width 32; readPacked = readChar; writePacked = writeChar}

foreign import prim "readDouble#" readDouble :: Bytes -> Int -> IO Double
foreign import prim "writeDouble#" writeDouble :: Bytes -> Int -> Double -> IO ()
instance Packed Double where {width = Width 64; readPacked = readDouble; writePacked = writeDouble}

foreign import prim "readFloat#" readFloat :: Bytes -> Int -> IO Float
foreign import prim "writeFloat#" writeFloat :: Bytes -> Int -> Float -> IO ()
instance Packed Float where {width = Width 32; readPacked = readFloat; writePacked = writeFloat}

foreign import prim "readWord#" readInt :: Bytes -> Int -> IO Int
foreign import prim "writeWord#" writeInt :: Bytes -> Int -> Int -> IO ()
instance Packed Int where {width = Width 64; readPacked = readInt; writePacked = writeInt}

foreign import prim "readInt8#" readInt8 :: Bytes -> Int -> IO Int8
foreign import prim "writeWord8#" writeInt8 :: Bytes -> Int -> Int8 -> IO ()
instance Packed Int8 where {width = Width 8; readPacked = readInt8; writePacked = writeInt8}

foreign import prim "readInt16#" readInt16 :: Bytes -> Int -> IO Int16
foreign import prim "writeWord16#" writeInt16 :: Bytes -> Int -> Int16 -> IO ()
instance Packed Int16 where {width = Width 16; readPacked = readInt16; writePacked = writeInt16}

foreign import prim "readInt32#" readInt32 :: Bytes -> Int -> IO Int32
foreign import prim "writeWord32#" writeInt32 :: Bytes -> Int -> Int32 -> IO ()
instance Packed Int32 where {width = Width 32; readPacked = readInt32; writePacked = writeInt32}

foreign import prim "readWord#" readInt64 :: Bytes -> Int -> IO Int64
foreign import prim "writeWord#" writeInt64 :: Bytes -> Int -> Int64 -> IO ()
instance Packed Int64 where {width = Width 64; readPacked = readInt64; writePacked = writeInt64}

foreign import prim "readWord#" readWord :: Bytes -> Int -> IO Word
foreign import prim "writeWord#" writeWord :: Bytes -> Int -> Word -> IO ()
instance Packed Word where {width = Width 64; readPacked = readWord; writePacked = writeWord}

foreign import prim "readWord8#" readWord8 :: Bytes -> Int -> IO Word8
foreign import prim "writeWord8#" writeWord8 :: Bytes -> Int -> Word8 -> IO ()
instance Packed Word8 where {width = Width 8; readPacked = readWord8; writePacked = writeWord8}

foreign import prim "readWord16#" readWord16 :: Bytes -> Int -> IO Word16
foreign import prim "writeWord16#" writeWord16 :: Bytes -> Int -> Word16 -> IO ()
instance Packed Word16 where {width = Width 16; readPacked = readWord16; writePacked = writeWord16}

foreign import prim "readWord32#" readWord32 :: Bytes -> Int -> IO Word32
foreign import prim "writeWord32#" writeWord32 :: Bytes -> Int -> Word32 -> IO ()
instance Packed Word32 where {width = Width 32; readPacked = readWord32; writePacked = writeWord32}

foreign import prim "readWord#" readWord64 :: Bytes -> Int -> IO Word64
foreign import prim "writeWord#" writeWord64 :: Bytes -> Int -> Word64 -> IO ()
instance Packed Word64 where {width = Width 64; readPacked = readWord64; writePacked = writeWord64}
