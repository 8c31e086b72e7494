-- A power of literals is worked out in advance only where that is exact, and a literal of 64 bits fits any type.
import Data.Word

newtype Shown = Shown String

instance Num Shown where
  fromInteger = Shown . show
  Shown a * Shown b = Shown (a ++ "*" ++ b)

main :: IO ()
main = do
  print (10 ^ 9 + 7 :: Int, 2 ^ 62 :: Int, 2 ^ 63 :: Int, 3 ^ 50 :: Int, 2 ^ 64, 0 ^ 0, 7 ^ (2 :: Int))
  print (2 ^ 53 :: Double, 3 ^ 39 :: Double, 3 ^ 33 :: Double, 1.5 ^ 2 :: Double, 3 ^ 20 :: Float, 3 ^ 6 :: Word8)
  print (0xffffffffffffffff :: Word64, 0x8000000000000000 :: Int, 0xffffffffffffffff :: Double, 0xffffffffffffffff)
  print [case w of { 0xffffffffffffffff -> 'a'; _ -> 'b' } | w <- [maxBound, 1 :: Word]]
  mapM_ (\(Shown text) -> putStrLn text) [2 ^ 3, 0x9e3779b97f4a7c15]
