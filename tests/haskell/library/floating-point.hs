-- Double and Float: special values, rounding, decoding, conversions, ranges and the elementary functions.
import Numeric

exercise :: (RealFloat a, Enum a, Show a) => a -> IO ()
exercise tiny = do
  let specials = [0, -0, 1.5, -1, 1 / 0, -1 / 0, 0 / 0, tiny]
  print (floatRadix tiny, floatDigits tiny, floatRange tiny, isIEEE tiny, pi `asTypeOf` tiny)
  sequence_ [print (Just x, abs x, signum x, decodeFloat x, exponent x, significand x) | x <- specials]
  print [map fromEnum [isNaN x, isInfinite x, isDenormalized x, isNegativeZero x] | x <- specials]
  print [(compare x y, max x y, min x y, x == y) | x <- [0 / 0, 0], y <- [0 / 0, -0 * tiny]]
  print [atan2 y x | y <- [0, -0, 1, -1 + tiny], x <- [0, -0, 2, -2, 0 / 0]]
  print [[truncate x, round x, ceiling x, floor x] | x <- [-2.5, -1.5, -0.5, tiny, 0.5, 1.5, 2.6, 1e19]]
  print [properFraction x `asTypeOf` (0 :: Int, x) | x <- [-0, -3, -3.75, -1e30] ++ specials]
  print [scaleFloat n (tiny + 3) | n <- [minBound, -1075, -150, -1, 0, 127, 1022, maxBound]]
  print [(realToFrac x :: Double, realToFrac x :: Float) | x <- specials]
  print (map toRational [0, -0.375, 6, 1e20 + tiny])
  print (map fromInteger [2 ^ 60 + 2 ^ 36 + 1, 2 ^ 62 + 1023, 2 ^ 64 + 4095, -10 ^ 400] `asTypeOf` specials)
  print (map fromRational [1 / 3, -2 / 7 ^ 30, 1e39, -1e-400, 16777217] `asTypeOf` specials)
  print ([[0.1, 0.2 .. 1], [1 .. 3.5], [3, 2.5 .. 1.2], take 2 [tiny ..], [succ 0.5, pred 0.5, toEnum 3]])
  print [f (0.5 + tiny) | f <- [exp, log, sqrt, sin, cos, tan, asin, acos, atan, sinh, cosh, tanh, asinh, atanh]]
  print [f (1.1 + tiny) | f <- [acosh, log1p, expm1, log1pexp, log1mexp . negate]]
  print [f (1.1 + tiny) | f <- [(** 2.5), logBase 2, (^ 13), (^^ (-5)), recip]]

main :: IO ()
main = do
  exercise (5e-324 :: Double)
  exercise (1e-45 :: Float)
  print [0.1, 0.09, 9999999, 1e7, 1e23, 123456.789, 1.7976931348623157e308 :: Double]
