-- Numeric.Natural and Data.Fixed on seeded operands, and Data.Version.
{-# LANGUAGE ScopedTypeVariables #-}
import Control.DeepSeq
import Control.Exception
import Data.Bits
import Data.Fixed
import Data.Ix
import Data.List (foldl')
import Data.Version
import Numeric.Natural
import Text.ParserCombinators.ReadP (readP_to_S)
import Text.Read (readMaybe)

data Sixtieths

instance HasResolution Sixtieths where resolution _ = 60

text :: Show a => a -> IO String
text x = evaluate (force (show x)) `catch` \(e :: SomeException) -> return (takeWhile (/= '\n') (show e))

each, digest :: Show a => String -> [a] -> IO ()
each name values = mapM text values >>= putStrLn . unwords . (name :)
digest name values = mapM text values >>= \texts ->
  putStrLn (name ++ " " ++ show (foldl' (\h c -> (h * 31 + fromEnum c) `mod` 1000003) 0 (unwords texts)))

seeds :: [Integer]
seeds = [n `div` 8 `mod` 2000 - 1000 | n <- take 3 (iterate (\n -> (n * 75 + 74) `mod` 65537) 12345)]

fixed :: forall a. HasResolution a => String -> [Fixed a] -> IO ()
fixed name values = do
  each name (map Just values)
  digest "arithmetic" [x `operator` y | operator <- [(-), (*), (/), mod'], x <- values, y <- take 3 values]
  digest "parts" [(properFraction x, round x, toRational x, signum x, succ x, showFixed True x) | x <- values]
  each "read" (map readMaybe ["1.239", "-1.239", "(- 2)", "0x10", "1e2", "0.999"] :: [Maybe (Fixed a)])

main :: IO ()
main = do
  let naturals = [0, 1, 2 ^ 63, 2 ^ 64 + 5] ++ map (fromInteger . abs) (take 2 seeds) :: [Natural]
      binary name operator = digest name [operator x y | x <- naturals, y <- naturals]
  mapM_ (uncurry binary) [("+", (+)), ("-", (-)), ("*", (*)), ("div", div), ("rem", rem), ("gcd", gcd), ("xor", xor)]
  digest "bits"
    [(shift x n, rotate x n, clearBit x (abs n), testBit x (abs n), popCount x) | x <- naturals, n <- [-3, 0, 64]]
  each "unary" [f x | f <- [negate, pred, signum, complement], x <- take 2 naturals]
  each "fromEnum" (map fromEnum naturals)
  each "toEnum" [toEnum (-1), toEnum 1, fromIntegral (-1 :: Int), round (2.5 :: Double) :: Natural]
  each "enumerations" (map (take 4) [[5 ..], [5, 3 ..], [5, 5 ..], [5, 3 .. 2], [2 .. 1], range (1, 3 :: Natural)])
  each "index" [index (1, 3) (2 :: Natural), index (1, 3) (5 :: Natural), rangeSize (3, 1 :: Natural)]
  each "read" (map readMaybe ["-1", "-0", "(0x1f)", "1.0"] :: [Maybe Natural])
  fixed "Uni" (0 : map MkFixed seeds :: [Uni])
  fixed "Centi" (0 : -0.05 : 1.5 : map MkFixed seeds :: [Centi])
  fixed "Pico" (1 / 3 : map MkFixed seeds :: [Pico])
  fixed "Sixtieths" (0.5 : map MkFixed seeds :: [Fixed Sixtieths])
  print ([1, 1.5 .. 3 :: Deci], [0.998 .. 1 :: Milli], realToFrac (pi :: Double) :: Micro, resolution (0 :: Nano))
  print (5.5 `mod'` (-2 :: Double), (-7.25) `divMod'` (2 :: Double) :: (Int, Double), 7 `div'` (2 :: Int) :: Integer)
  print (map (showVersion . fst) (readP_to_S parseVersion "1.20-a-b4 x"), makeVersion [1, 2] < makeVersion [1, 10])
  print (Version [1] ["a", "b"] == Version [1] ["b", "a"], read (show (Version [1] ["a"])) :: Version)
