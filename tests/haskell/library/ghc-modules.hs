-- The modules under GHC that ordinary programs import.
import Control.Exception.Base
import Data.Functor.Identity
import Data.Set (Set)
import GHC.Conc
import GHC.Exts
import GHC.Float
import GHC.IO.Encoding
import GHC.Int
import GHC.Natural
import GHC.Word
import System.IO
import Unsafe.Coerce

attempt :: Show a => a -> IO ()
attempt x = (evaluate x >>= print) `catch` \(ErrorCall message) -> putStrLn message

main :: IO ()
main = do
  let numbers = [n * n `rem` 17 | n <- [1 .. 12]] :: [Int]
  print (sortWith (`rem` 3) numbers, sortWith Down numbers, groupWith (`rem` 4) numbers, groupWith id "")
  print (toList (fromList numbers :: Set Int))
  mapM_ (attempt . the) ["aaa", "a", "ab", ""]
  print (sum (build (\step end -> foldr step end numbers)), augment (\step -> step 'a' . step 'b') "c")
  print (inline succ 'a', lazy 'b', oneShot succ 'c', maxTupleSize, fromString "text" :: String)
  print (map float2Double [0.1, -0, 1 / 0, 0 / 0], map double2Float [0.1, 1e300, 1e-300])
  print (map int2Double [0, -3, maxBound], map int2Float [16777217, minBound])
  print (map double2Int [2.9, -2.9, 1e18], map float2Int [2.9, -0.5])
  print (map castDoubleToWord64 [1, -0, -1 / 0, 5e-324], map castWord64ToDouble [1, 0xC000000000000000])
  print (map castFloatToWord32 [1, 0.1, 1 / 0], map castWord32ToFloat [1, 0xC0000000])
  print (undefined `par` 'a' `pseq` 'b', numCapabilities)
  attempt (errorWithoutStackTrace "first" `pseq` errorWithoutStackTrace "second" :: Int)
  print (minusNaturalMaybe 3 3, minusNaturalMaybe 3 4, naturalToInteger (naturalFromInteger (2 ^ 70)))
  print (maxBound :: Int8, maxBound :: Word16, unsafeCoerce [Identity 'a'] :: String)
  setLocaleEncoding latin1
  writeFile "text" "\233"
  withBinaryFile "text" ReadMode hGetContents' >>= print
  readFile' "text" >>= print
  getLocaleEncoding >>= print
  setLocaleEncoding utf8
  writeFile "text" "\233"
  withBinaryFile "text" ReadMode hGetContents' >>= print
