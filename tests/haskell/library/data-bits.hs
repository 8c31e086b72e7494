-- The module Data.Bits, on signed, unsigned and unbounded types.
import Control.Exception
import Data.Bits
import Data.Int
import Data.Word

exercise :: (Bits a, Show a) => a -> a -> IO ()
exercise x y = do
  print (x .&. y, x .|. y, xor x y, complement x, zeroBits `asTypeOf` x, popCount x, isSigned x, bitSizeMaybe x)
  print [[f x n | n <- [0, 7, 63, 64]] | f <- [shiftL, shiftR, rotateL, rotateR, complementBit]]
  print ([f x n | f <- [shift, rotate], n <- [-70, -3, 3]])
  print (unsafeShiftL x 2, unsafeShiftR x 2, setBit y 1, clearBit y 2)
  print (filter (testBit x) [0, 1, 7, 8, 31, 63, 64, 70, 200])
  mapM_ attempt [shiftL x (-1), shiftR x (-1)]

finite :: (FiniteBits a, Num a) => a -> IO ()
finite x = print (finiteBitSize x, [(countLeadingZeros y, countTrailingZeros y) | y <- [0, x, -1]])

main :: IO ()
main = do
  exercise (-90 :: Int) 45 >> exercise (-90 :: Int8) 45 >> exercise (-90 :: Int32) 45
  exercise (-90 :: Word) 45 >> exercise (-90 :: Word8) 45 >> exercise (-90 :: Word32) 45
  exercise (-1 :: Integer) 45 >> exercise (1 :: Integer) (-2 ^ 64) >> exercise (-3 ^ 44 :: Integer) (2 ^ 66 - 1)
  exercise True False
  finite (40 :: Int) >> finite (40 :: Int16) >> finite (40 :: Word8) >> finite (40 :: Word64)
  print [(toIntegralSized x :: Maybe Word8, toIntegralSized x :: Maybe Int8) | x <- [-129, -1, 127, 255, 256 :: Int]]
  print (toIntegralSized (maxBound :: Word) :: Maybe Int, toIntegralSized (2 ^ 63 :: Integer) :: Maybe Word)

attempt :: Show a => a -> IO ()
attempt x = (evaluate (length (show x)) >> print x) `catch` \e -> putStrLn ("! " ++ show (e :: SomeException))
