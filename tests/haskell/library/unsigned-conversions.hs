-- The upper half of `Word64` converts as the same `Integer` does.
import Data.Word
import Data.Int
main = mapM_ (\w -> print (fromIntegral w :: Double, fromIntegral w :: Float,
                            fromIntegral w :: Int8, fromIntegral w :: Int, fromIntegral w :: Word32, fromIntegral w :: Rational))
  (maxBound : 2^53 + 1 : 2^63 - 1 : [2^63 + d | d <- [0, 1, 1023, 1024, 1025, 2047, 3072, 2^39, 2^39 + 1, 3 * 2^39]] :: [Word64])
