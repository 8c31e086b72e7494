-- The default methods of the numeric classes, through instances that define as little as they may.
import Data.Bits
import Numeric

newtype Whole = Whole Int deriving (Eq, Ord, Show)

instance Num Whole where
  Whole a + Whole b = Whole (a + b)
  Whole a - Whole b = Whole (a - b)
  Whole a * Whole b = Whole (a * b)
  abs (Whole a) = Whole (abs a)
  signum (Whole a) = Whole (signum a)
  fromInteger = Whole . fromInteger

instance Enum Whole where
  toEnum = Whole
  fromEnum (Whole a) = a

instance Real Whole where
  toRational (Whole a) = toRational a

instance Integral Whole where
  quotRem (Whole a) (Whole b) = (Whole (quot a b), Whole (rem a b))
  toInteger (Whole a) = toInteger a

instance Bits Whole where
  Whole a .&. Whole b = Whole (a .&. b)
  Whole a .|. Whole b = Whole (a .|. b)
  xor (Whole a) (Whole b) = Whole (xor a b)
  complement (Whole a) = Whole (complement a)
  shift (Whole a) = Whole . shift a
  rotateL (Whole a) = Whole . rotateL a
  rotateR (Whole a) = Whole . rotateR a
  bitSizeMaybe _ = Just 64
  isSigned _ = True
  bit = bitDefault
  testBit = testBitDefault
  popCount = popCountDefault

instance FiniteBits Whole where
  finiteBitSize _ = 64

newtype Approximate = Approximate Double deriving (Eq, Ord, Show)

lift :: (Double -> Double) -> Approximate -> Approximate
lift f (Approximate x) = Approximate (f x)

with :: (Double -> a) -> Approximate -> a
with f (Approximate x) = f x

instance Num Approximate where
  (+) = with (lift . (+))
  (*) = with (lift . (*))
  negate = lift negate
  abs = lift abs
  signum = lift signum
  fromInteger = Approximate . fromInteger

instance Real Approximate where
  toRational = with toRational

instance Fractional Approximate where
  recip = lift recip
  fromRational = Approximate . fromRational

instance RealFrac Approximate where
  properFraction = with (fmap Approximate . properFraction)

instance Floating Approximate where
  pi = Approximate pi
  exp = lift exp; log = lift log; sin = lift sin; cos = lift cos; sinh = lift sinh; cosh = lift cosh
  asin = lift asin; acos = lift acos; atan = lift atan; asinh = lift asinh; acosh = lift acosh; atanh = lift atanh

instance RealFloat Approximate where
  floatRadix = with floatRadix; floatDigits = with floatDigits; floatRange = with floatRange
  decodeFloat = with decodeFloat; encodeFloat m = Approximate . encodeFloat m
  isNaN = with isNaN; isInfinite = with isInfinite; isDenormalized = with isDenormalized
  isNegativeZero = with isNegativeZero; isIEEE = with isIEEE

main :: IO ()
main = do
  print [(quot x y, rem x y, div x y, mod x y, gcd x y) | x <- [-7, 0, 6 :: Whole], y <- [-4, 3]]
  print (realToFrac (Whole 3) :: Float, realToFrac (0.1 :: Float) :: Approximate, 2 ^ Whole 5)
  print [f (Whole 22) 2 | f <- [shiftL, shiftR, unsafeShiftL, unsafeShiftR, rotate, setBit, clearBit, complementBit]]
  print (zeroBits :: Whole, [(popCount x, countLeadingZeros x, countTrailingZeros x) | x <- [0, 40, -1 :: Whole]])
  print [(truncate x, round x, ceiling x, floor x) | x <- [-2.5, -1.5, -0.7, 0, 0.5, 1.5, 2.2 :: Approximate]]
  print [f (0.75 :: Approximate) | f <- [sqrt, (2 **), logBase 3, tan, tanh, log1p, expm1, log1pexp, log1mexp . negate]]
  print [(exponent x, significand x, scaleFloat 3 x, atan2 x 2) | x <- [0, -12, 0.3 :: Approximate]]
  print [showFloat (Approximate x) "" | x <- [0.1, 1, 1e22, 1e23, 2 ^ 62, 5e-324, 2.2250738585072014e-308]]
