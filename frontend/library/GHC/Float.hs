-- | Direct conversions between floating-point numbers, integers and their bits.
module GHC.Float
  ( Float, Double, Floating (..), RealFloat (..), floatToDigits, fromRat, showFloat
  , float2Double, double2Float, int2Double, int2Float, double2Int, float2Int
  , castWord32ToFloat, castFloatToWord32, castWord64ToDouble, castDoubleToWord64
  ) where

import Data.Word (Word32, Word64)
import Numeric

-- | The same number. Unlike with 'realToFrac', an infinity or a NaN stays one.
foreign import prim "floatToDouble#" float2Double :: Float -> Double

-- | The nearest 'Float'.
foreign import prim "doubleToFloat#" double2Float :: Double -> Float

-- | The nearest 'Double'.
foreign import prim "wordToDouble#" int2Double :: Int -> Double

-- | The nearest 'Float'.
foreign import prim "wordToFloat#" int2Float :: Int -> Float

-- | Drops the fraction of a number that is in the range of 'Int'.
foreign import prim "doubleToWord#" double2Int :: Double -> Int

-- | Drops the fraction of a number that is in the range of 'Int'.
foreign import prim "floatToWord#" float2Int :: Float -> Int

foreign import prim "bitsToFloat#" bitsToFloat :: Int -> Float
foreign import prim "floatToBits#" floatToBits :: Float -> Int
foreign import prim "bitsToDouble#" bitsToDouble :: Int -> Double
foreign import prim "doubleToBits#" doubleToBits :: Double -> Int

-- | The number with this IEEE encoding.
castWord32ToFloat :: Word32 -> Float
castWord32ToFloat bits = bitsToFloat (fromIntegral bits)

-- | The IEEE encoding, which is the same for every NaN.
castFloatToWord32 :: Float -> Word32
castFloatToWord32 x = fromIntegral (floatToBits x)

-- | The number with this IEEE encoding.
castWord64ToDouble :: Word64 -> Double
castWord64ToDouble bits = bitsToDouble (fromIntegral bits)

-- | The IEEE encoding, which is the same for every NaN.
castDoubleToWord64 :: Double -> Word64
castDoubleToWord64 x = fromIntegral (doubleToBits x)
