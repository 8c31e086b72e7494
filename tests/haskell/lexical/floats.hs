-- Floating literals are exact rationals until their type is known.
import Data.Ratio

main = do
  print [1.0, 0.1, 1e3, 1E3, 1e+3, 1.5e-3, 00.50, 1e007]
  print [1e308, 1e309, 4.9e-324, 2e-324, 2.2250738585072014e-308, 1.7976931348623157e308]
  print ([0.1, 3.4028235e38, 1e39, 1e-45, 1e-46, 16777217.0] :: [Float])
  print (1.00000005960464477539062500000001 :: Float)
  print ([0.1, 1.25e2, 1e-20, 3.141592653589793238462643383279] :: [Rational])
  print (0.5 :: Ratio Int)
  print (let e = 2; f a b = a + b in f 1e)
  print [1..3]
  print [1.0..3.0]
  print (-0.0, 0.0 == -0.0, isNegativeZero (-0.0 :: Float), negate 0 :: Double)
