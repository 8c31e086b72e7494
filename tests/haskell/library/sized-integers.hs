-- Data.Int and Data.Word: wrapping, order, division, conversion and enumeration at every width.
import Control.Exception
import Data.Int
import Data.Ix
import Data.Word

exercise :: (Integral a, Bounded a, Ix a, Show a, Read a) => a -> IO ()
exercise top = do
  let edges = [minBound, -3, 7, top]
  print [(x + 100, x - 100, x * 3, negate x, abs x, signum x, toInteger x, compare x 7) | x <- edges]
  print [(quotRem x y, divMod x y) | x <- edges, y <- [2, -5]]
  print ([top - 1 ..], [minBound + 3, minBound + 1 ..] ++ [top - 5, top - 3 ..], take 4 [1, top `div` 2 + 1 .. top])
  print (Just (-1 `asTypeOf` top), read "[-1, 300, 18446744073709551617]" `asTypeOf` edges, toRational top)
  print (range (top - 1, top), index (top - 5, top) top, inRange (1, top) 0, fromIntegral top :: Double)
  mapM_ attempt [succ top, pred minBound, toEnum (-200), toEnum 70000, div minBound (-1), mod minBound (-1), rem top 0]
  mapM_ attempt [fromEnum top, index (1, 3) top]

main :: IO ()
main = do
  exercise (maxBound :: Int8) >> exercise (maxBound :: Int16) >> exercise (maxBound :: Int32)
  exercise (maxBound :: Int64) >> exercise (maxBound :: Word) >> exercise (maxBound :: Word8)
  exercise (maxBound :: Word16) >> exercise (maxBound :: Word32) >> exercise (maxBound :: Word64)
  print (byteSwap16 0x12F4, byteSwap32 0x123456F8, byteSwap64 0x123456789ABCDEF1)
  print (bitReverse8 0x13, bitReverse16 0x12F5, bitReverse32 0x123456F9, bitReverse64 0x123456789ABCDEF1)

attempt :: Show a => a -> IO ()
attempt x = (evaluate (length (show x)) >> print x) `catch` \e -> putStrLn ("! " ++ show (e :: SomeException))
