-- | Complex numbers.
module Data.Complex (Complex ((:+)), realPart, imagPart, mkPolar, cis, polar, magnitude, phase, conjugate) where

import Internal.Floating (Floating (..))

infix 6 :+

-- | A real part and an imaginary part.
data Complex a = !a :+ !a
  deriving (Eq, Show, Read, Functor, Foldable, Traversable)

-- | The real part.
realPart :: Complex a -> a
realPart (re :+ _) = re

-- | The imaginary part.
imagPart :: Complex a -> a
imagPart (_ :+ im) = im

-- | The reflection in the real axis.
conjugate :: Num a => Complex a -> Complex a
conjugate (re :+ im) = re :+ negate im

-- | The number with this magnitude and phase.
mkPolar :: Floating a => a -> a -> Complex a
mkPolar radius angle = radius * cos angle :+ radius * sin angle

-- | The number on the unit circle with this phase.
cis :: Floating a => a -> Complex a
cis angle = cos angle :+ sin angle

-- | The magnitude and the phase.
polar :: RealFloat a => Complex a -> (a, a)
polar z = (magnitude z, phase z)

-- | The distance from zero.
magnitude :: RealFloat a => Complex a -> a
magnitude z = case scaledDown z of (re :+ im, power) -> scaleFloat power (sqrt (re * re + im * im))

-- | The angle from the positive real axis, from @-pi@ to @pi@. That of zero is zero.
phase :: RealFloat a => Complex a -> a
phase z@(re :+ im) = if isZero z then 0 else atan2 im re

-- The number divided by a power of the radix, so that its squares do not overflow, and that power.
scaledDown :: RealFloat a => Complex a -> (Complex a, Int)
scaledDown (re :+ im) = (scaleFloat (negate power) re :+ scaleFloat (negate power) im, power)
  where
    !power = max (exponent re) (exponent im)

isZero :: RealFloat a => Complex a -> Bool
isZero (re :+ im) = re == 0 && im == 0

-- Quarter turns, which unlike multiplications keep infinities and the signs of zeros.
timesI, overI :: Num a => Complex a -> Complex a
timesI (re :+ im) = negate im :+ re
overI (re :+ im) = im :+ negate re

instance RealFloat a => Num (Complex a) where
  (a :+ b) + (c :+ d) = (a + c) :+ (b + d)
  (a :+ b) - (c :+ d) = (a - c) :+ (b - d)
  (a :+ b) * (c :+ d) = (a * c - b * d) :+ (a * d + b * c)
  negate (re :+ im) = negate re :+ negate im
  abs z = magnitude z :+ 0
  signum z = if isZero z then 0 else let radius = magnitude z in fmap (/ radius) z
  fromInteger n = fromInteger n :+ 0

instance RealFloat a => Fractional (Complex a) where
  (a :+ b) / divisor@(c :+ d) = case scaledDown divisor of
    (re :+ im, _) -> let norm = c * re + d * im in (a * re + b * im) / norm :+ (b * re - a * im) / norm
  fromRational x = fromRational x :+ 0

instance RealFloat a => Floating (Complex a) where
  pi = pi :+ 0
  exp (re :+ im) = mkPolar (exp re) im
  log z = log (magnitude z) :+ phase z
  sqrt z@(re :+ im)
    | isZero z = 0
    | re < 0 = lesser :+ withSign greater
    | otherwise = greater :+ withSign lesser
    where
      greater = sqrt ((magnitude z + abs re) / 2)
      lesser = abs im / (greater * 2)
      withSign part = if im < 0 then negate part else part
  base ** power
    | isZero power = 1
    | isZero base = limit (compare (realPart power) 0) 0 infinite
    | any isInfinite base = limit (compare (realPart power) 0) infinite 0
    | otherwise = exp (log base * power)
    where
      infinite = 1 / 0 :+ 0
      limit GT ifPositive _ = ifPositive
      limit LT _ ifNegative = ifNegative
      limit EQ _ _ = 0 / 0 :+ 0 / 0
  sin (re :+ im) = sin re * cosh im :+ cos re * sinh im
  cos (re :+ im) = cos re * cosh im :+ negate (sin re * sinh im)
  sinh (re :+ im) = sinh re * cos im :+ cosh re * sin im
  cosh (re :+ im) = cosh re * cos im :+ sinh re * sin im
  asin z = overI (log (timesI z + sqrt (1 - z * z)))
  acos z = overI (log (z + timesI (sqrt (1 - z * z))))
  atan z@(re :+ im) = overI (log (((1 - im) :+ re) / sqrt (1 + z * z)))
  asinh z = log (z + sqrt (z * z + 1))
  acosh z = log (z + sqrt (z + 1) * sqrt (z - 1))
  atanh z = 0.5 * log ((1 + z) / (1 - z))
  log1p z@(re :+ im)
    | abs re < 0.5 && abs im < 0.5 = log1p (excess / (1 + sqrt (excess + 1))) :+ atan2 (1 + re) im
    | otherwise = log (1 + z)
    where
      excess = 2 * re + re * re + im * im
  expm1 z@(re :+ im)
    | re * re + im * im < 1 = (growth * cosineLess1 + growth + cosineLess1) :+ (growth + 1) * sin im
    | otherwise = exp z - 1
    where
      growth = expm1 re
      halfSine = sin (im / 2)
      cosineLess1 = negate (2 * halfSine * halfSine)

instance Applicative Complex where
  pure x = x :+ x
  (f :+ g) <*> (re :+ im) = f re :+ g im

instance Monad Complex where
  (re :+ im) >>= f = realPart (f re) :+ imagPart (f im)
