{-# LANGUAGE FlexibleContexts, ScopedTypeVariables #-}
-- Each type of unboxed element: its extremes survive, new arrays are zero or filled, and a write spares its neighbours.
import Control.Monad.ST
import Data.Array.IO
import Data.Array.ST
import Data.Array.Unboxed
import Data.Int
import Data.Word

check
  :: forall e. (MArray IOUArray e IO, MArray (STUArray RealWorld) e (ST RealWorld), IArray UArray e, Eq e, Show e)
  => e -> e -> IO ()
check low high = do
  blank <- stToIO (newArray_ (1, 3)) :: IO (STUArray RealWorld Int e)
  frozen <- stToIO (writeArray blank 2 high >> freeze blank) :: IO (UArray Int e)
  verdicts <- mapM spares [1, 9, 65]
  print (elems frozen, elems (frozen // [(3, low)]), and verdicts)
  where
    spares :: Int -> IO Bool
    spares count = do
      table <- newArray (1, count) high :: IO (IOUArray Int e)
      writeArray table (count `div` 2 + 1) low
      (== replicate (count `div` 2) high ++ low : replicate (count `div` 2) high) <$> getElems table

main :: IO ()
main = do
  check False True
  check True False
  check 'a' maxBound
  check (-0.0) (1 / 3 :: Double)
  check (-1 / 0) (-1 / 3 :: Float)
  check maxBound (minBound :: Int)
  check maxBound (minBound :: Int8)
  check maxBound (-2 :: Int16)
  check minBound (-1 :: Int32)
  check minBound (maxBound :: Int64)
  check 1 (maxBound :: Word)
  check 1 (maxBound :: Word8)
  check 1 (maxBound :: Word16)
  check 1 (maxBound :: Word32)
  check 1 (maxBound :: Word64)
  print (accumArray const (-0.0) (0, 2) [] :: UArray Int Double)
