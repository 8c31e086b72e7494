{-# LANGUAGE PolyKinds #-}

-- | Numbers with a fixed count of decimals, and division with a remainder for any real numbers.
module Data.Fixed
  ( div', mod', divMod', Fixed (..), HasResolution (..), showFixed
  , E0, Uni, E1, Deci, E2, Centi, E3, Milli, E6, Micro, E9, Nano, E12, Pico
  ) where

import Data.List (dropWhileEnd)
import Data.Ratio ((%))
import Internal.DeepSeq
import Text.Read
import Text.Read.Lex (numberToFixed)

-- | The exact quotient, rounded down.
div' :: (Real a, Integral b) => a -> a -> b
div' dividend divisor = floor (toRational dividend / toRational divisor)

-- | What 'div'' leaves.
mod' :: forall a. Real a => a -> a -> a
mod' dividend divisor = snd (divMod' dividend divisor :: (Integer, a))

-- | Both 'div'' and 'mod''.
divMod' :: (Real a, Integral b) => a -> a -> (b, a)
divMod' dividend divisor = let whole = div' dividend divisor in (whole, dividend - fromIntegral whole * divisor)

-- | A whole number of steps, of which the 'resolution' of @a@ make one. Arithmetic rounds down.
newtype Fixed a = MkFixed Integer
  deriving (Eq, Ord, Enum, NFData)

instance NFData1 Fixed where
  liftRnf _ = rwhnf

-- | Types that stand for a size of step.
class HasResolution a where
  -- | How many steps make one. The argument is not evaluated.
  resolution :: p a -> Integer

instance HasResolution a => Num (Fixed a) where
  MkFixed m + MkFixed n = MkFixed (m + n)
  MkFixed m - MkFixed n = MkFixed (m - n)
  x@(MkFixed m) * MkFixed n = MkFixed (m * n `div` resolution x)
  negate (MkFixed n) = MkFixed (negate n)
  abs (MkFixed n) = MkFixed (abs n)
  signum (MkFixed n) = fromInteger (signum n)
  fromInteger n = MkFixed (n * resolution ([] :: [a]))

instance HasResolution a => Real (Fixed a) where
  toRational x@(MkFixed n) = n % resolution x

instance HasResolution a => Fractional (Fixed a) where
  x@(MkFixed m) / MkFixed n = MkFixed (m * resolution x `div` n)
  fromRational exact = MkFixed (floor (exact * fromInteger (resolution ([] :: [a]))))

instance HasResolution a => RealFrac (Fixed a) where
  properFraction x = let whole = truncate x in (whole, x - fromIntegral whole)
  truncate x = truncate (toRational x)
  round x = round (toRational x)

-- | The fewest decimals that tell all steps of this resolution apart.
decimalsFor :: Integer -> Int
decimalsFor steps = length (takeWhile (< steps) (iterate (* 10) 1))

-- | The number in decimal. If the condition holds, the fraction has no zeros at its end.
showFixed :: HasResolution a => Bool -> Fixed a -> String
showFixed trims x@(MkFixed n) = ['-' | n < 0] ++ show whole ++ ['.' | not (null fraction)] ++ fraction
  where
    (whole, steps) = abs n `quotRem` resolution x
    decimals = decimalsFor (resolution x)
    -- Rounded up, so that reading the text, which rounds down, gives the same number.
    digits = show (negate (negate steps * 10 ^ decimals `div` resolution x))
    padded = replicate (decimals - length digits) '0' ++ digits
    fraction = if trims then dropWhileEnd (== '0') padded else padded

instance HasResolution a => Show (Fixed a) where
  showsPrec context x = showParen (context > 6 && x < 0) (showString (showFixed False x))

instance HasResolution a => Read (Fixed a) where
  readPrec = parens $ lexP >>= \case
    Symbol "-" -> prec 6 (lexP >>= fmap negate . magnitude)
    token -> magnitude token
    where
      decimals :: Int
      decimals = decimalsFor (resolution ([] :: [a]))

      magnitude :: Lexeme -> ReadPrec (Fixed a)
      magnitude (Number number) | Just (whole, fraction) <- numberToFixed (toInteger decimals) number =
        return (fromInteger whole + fromRational (fraction % 10 ^ decimals))
      magnitude _ = pfail
  readListPrec = readListPrecDefault

-- | The resolution of 'Uni'.
data E0

instance HasResolution E0 where
  resolution _ = 1

-- | A number in steps of one.
type Uni = Fixed E0

-- | The resolution of 'Deci'.
data E1

instance HasResolution E1 where
  resolution _ = 10

-- | A number in tenths.
type Deci = Fixed E1

-- | The resolution of 'Centi'.
data E2

instance HasResolution E2 where
  resolution _ = 100

-- | A number in hundredths.
type Centi = Fixed E2

-- | The resolution of 'Milli'.
data E3

instance HasResolution E3 where
  resolution _ = 1_000

-- | A number in thousandths.
type Milli = Fixed E3

-- | The resolution of 'Micro'.
data E6

instance HasResolution E6 where
  resolution _ = 1_000_000

-- | A number in millionths.
type Micro = Fixed E6

-- | The resolution of 'Nano'.
data E9

instance HasResolution E9 where
  resolution _ = 1_000_000_000

-- | A number in billionths.
type Nano = Fixed E9

-- | The resolution of 'Pico'.
data E12

instance HasResolution E12 where
  resolution _ = 1_000_000_000_000

-- | A number in trillionths.
type Pico = Fixed E12
