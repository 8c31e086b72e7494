-- | Shows and reads numbers in other ways than 'show' and 'read' do.
module Numeric
  ( showSigned, showIntAtBase, showInt, showHex, showOct
  , showEFloat, showFFloat, showGFloat, showFFloatAlt, showGFloatAlt, showFloat, showHFloat, floatToDigits
  , readSigned, readInt, readDec, readOct, readHex, readFloat, lexDigits
  , fromRat, Floating (..)
  ) where

import Data.Char (digitToInt, intToDigit, isDigit, isHexDigit, isOctDigit)
import Data.Ratio (denominator, numerator)
import Internal.Digits (floatToDigits, leastPower)
import Internal.Floating (Floating (..))
import Internal.Integer (magnitudeBits)
import Internal.Read (lexDigits)
import Internal.ShowFloat
import Text.ParserCombinators.ReadP (readP_to_S)
import qualified Text.Read.Lex as Lex

-- | Shows a number at a precedence, given a way to show one that is not negative.
showSigned :: Real a => (a -> ShowS) -> Int -> a -> ShowS
showSigned showMagnitude precedence x
  | x < 0 = showParen (precedence > 6) (showChar '-' . showMagnitude (negate x))
  | otherwise = showMagnitude x

-- | Shows a number that is not negative in a base, given the character of each digit.
showIntAtBase :: (Integral a, Show a) => a -> (Int -> Char) -> a -> ShowS
showIntAtBase base character n rest
  | base <= 1 = errorWithoutStackTrace ("Numeric.showIntAtBase: applied to unsupported base " ++ show base)
  | n < 0 = errorWithoutStackTrace ("Numeric.showIntAtBase: applied to negative number " ++ show n)
  | otherwise = go n rest
  where
    go x shown = case quotRem x base of
      (higher, digit) ->
        let !c = character (fromIntegral digit) in if higher == 0 then c : shown else go higher (c : shown)

-- | Shows a number that is not negative in decimal.
showInt :: Integral a => a -> ShowS
showInt n rest
  | n < 0 = errorWithoutStackTrace "Numeric.showInt: can't show negative numbers"
  | otherwise = shows (toInteger n) rest

-- | Shows a number that is not negative in hexadecimal.
showHex :: (Integral a, Show a) => a -> ShowS
showHex n = showIntAtBase 16 intToDigit n

-- | Shows a number that is not negative in octal.
showOct :: (Integral a, Show a) => a -> ShowS
showOct n = showIntAtBase 8 intToDigit n

-- | Reads a number that may have a minus and parentheses, given a way to read one that has neither.
readSigned :: forall a. Real a => ReadS a -> ReadS a
readSigned readMagnitude = readParen False (\text -> unsigned text ++ negative text)
  where
    unsigned, negative :: ReadS a
    unsigned text = [(x, rest) | (token, rest) <- lex text, (x, "") <- readMagnitude token]
    negative text = [(negate x, rest) | ("-", afterSign) <- lex text, (x, rest) <- unsigned afterSign]

-- | Reads a number without a sign in a base, given which characters are digits and their values.
readInt :: Num a => a -> (Char -> Bool) -> (Char -> Int) -> ReadS a
readInt base isValid value = readP_to_S (Lex.readIntP base isValid value)

-- | Reads a number without a sign in decimal.
readDec :: (Eq a, Num a) => ReadS a
readDec = readInt 10 isDigit digitToInt

-- | Reads a number without a sign in octal.
readOct :: (Eq a, Num a) => ReadS a
readOct = readInt 8 isOctDigit digitToInt

-- | Reads a number without a sign in hexadecimal, in either case.
readHex :: (Eq a, Num a) => ReadS a
readHex = readInt 16 isHexDigit digitToInt

-- | Reads a numeric literal, which has no sign.
readFloat :: RealFrac a => ReadS a
readFloat text = [(fromRational (Lex.numberToRational n), rest) | (Lex.Number n, rest) <- readP_to_S Lex.lex text]

-- | The nearest floating-point number to a fraction.
fromRat :: forall a. RealFloat a => Rational -> a
fromRat x
  | x == 0 = encodeFloat 0 0
  | x < 0 = negate (fromRat (negate x))
  | otherwise = settle (max (leastPower sample) estimate)
  where
    sample :: a
    sample = 0

    radix :: Rational
    radix = fromInteger (floatRadix sample)

    -- The estimate is never above the power that leaves the significand with all its digits.
    bits, estimate :: Int
    bits = magnitudeBits (numerator x) - magnitudeBits (denominator x) - 1
    estimate = floor (fromIntegral bits * logBase (fromRational radix) (2 :: Double)) - floatDigits sample

    settle :: Int -> a
    settle power
      | scaled >= radix ^ floatDigits sample = settle (power + 1)
      | otherwise = encodeFloat (round scaled) power
      where
        scaled = x / radix ^^ power
