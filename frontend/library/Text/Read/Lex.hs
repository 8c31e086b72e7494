-- | Parsers of Haskell's tokens, and the values of numeric ones.
module Text.Read.Lex
  ( Lexeme (..), Number, numberToInteger, numberToFixed, numberToRational, numberToRangedRational
  , lex, expect, hsLex, lexChar, readIntP, readOctP, readDecP, readHexP, isSymbolChar
  ) where

import Prelude hiding (lex)

import Control.Monad (guard)
import Data.Char (digitToInt, isDigit, isHexDigit, isOctDigit)
import Data.List (foldl', genericTake)
import Data.Maybe (fromMaybe)
import Data.Ratio ((%))
import Internal.Integer (integerFromBase)
import Internal.Lexeme
import Internal.ReadP (skip)
import Text.ParserCombinators.ReadP

-- | The value of a literal that has no fraction and no exponent.
numberToInteger :: Number -> Maybe Integer
numberToInteger (MkNumber base digits) = Just (integerFromBase base digits)
numberToInteger (MkDecimal digits Nothing Nothing) = Just (integerFromBase 10 digits)
numberToInteger _ = Nothing

-- | The whole part, and so many digits of the fraction, of a literal that has no exponent.
numberToFixed :: Integer -> Number -> Maybe (Integer, Integer)
numberToFixed places (MkDecimal whole (Just fraction) Nothing) =
  Just (integerFromBase 10 whole, integerFromBase 10 (genericTake places (fraction ++ repeat 0)))
numberToFixed _ number = fmap (,0) (numberToInteger number)

-- | The exact value of a literal.
numberToRational :: Number -> Rational
numberToRational (MkNumber base digits) = fromInteger (integerFromBase base digits)
numberToRational (MkDecimal whole fraction power)
  | scale >= 0 = fromInteger (mantissa * 10 ^ scale)
  | otherwise = mantissa % 10 ^ negate scale
  where
    decimals = fromMaybe [] fraction
    mantissa = integerFromBase 10 (whole ++ decimals)
    scale = fromMaybe 0 power - toInteger (length decimals)

-- | 'numberToRational' that computes no vast power: far below the range of exponents it gives zero, and far above it
-- 'Nothing'.
numberToRangedRational :: (Int, Int) -> Number -> Maybe Rational
numberToRangedRational (lowest, highest) number@(MkDecimal whole fraction (Just power))
  | power > toInteger (maxBound :: Int) || power < toInteger (minBound :: Int) = Nothing
  | null significant = Just 0
  | magnitude > toInteger highest + 3 = Nothing
  | magnitude < toInteger lowest - 3 = Just 0
  | otherwise = Just (numberToRational number)
  where
    (zeros, significant) = span (== 0) (whole ++ fromMaybe [] fraction)
    magnitude = power + toInteger (length whole - length zeros)
numberToRangedRational _ number = Just (numberToRational number)

-- | The next token, after any white space.
lex :: ReadP Lexeme
lex = skipSpaces >> scanned scanToken

-- | The given token, after any white space.
expect :: Lexeme -> ReadP ()
expect wanted = lex >>= \found -> guard (wanted == found)

-- | The text of the next token, after any white space.
hsLex :: ReadP String
hsLex = skipSpaces >> fmap fst (gather (scanned scanToken))

-- | One character of a literal, and any empty escapes after it.
lexChar :: ReadP Char
lexChar = scanned scanCharacter <* (look >>= skipEmpty)
  where
    skipEmpty :: String -> ReadP ()
    skipEmpty ('\\' : '&' : rest) = skip 2 >> skipEmpty rest
    skipEmpty _ = return ()

-- | A number without a sign, given the base, the test for a digit and the value of one.
readIntP :: Num a => a -> (Char -> Bool) -> (Char -> Int) -> ReadP a
readIntP base isValid value = fmap (foldl' (\total c -> total * base + fromIntegral (value c)) 0) (munch1 isValid)

-- | An octal number without a sign or a prefix.
readOctP :: (Eq a, Num a) => ReadP a
readOctP = readInBase 8 isOctDigit

-- | A decimal number without a sign.
readDecP :: (Eq a, Num a) => ReadP a
readDecP = readInBase 10 isDigit

-- | A hexadecimal number without a sign or a prefix.
readHexP :: (Eq a, Num a) => ReadP a
readHexP = readInBase 16 isHexDigit

-- | A number in a base up to 16, given the test for a digit.
readInBase :: Num a => Int -> (Char -> Bool) -> ReadP a
readInBase base isValid = fmap (fromInteger . integerFromBase base . map digitToInt) (munch1 isValid)
