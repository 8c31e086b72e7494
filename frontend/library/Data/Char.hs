-- | The classes, cases and codes of characters. All of Unicode is covered, and ASCII needs no table.
module Data.Char
  ( Char, ord, chr, digitToInt, intToDigit, toUpper, toLower, toTitle
  , isControl, isSpace, isLower, isUpper, isAlpha, isLetter, isAlphaNum, isPrint, isDigit, isOctDigit, isHexDigit
  , isMark, isNumber, isPunctuation, isSymbol, isSeparator, isAscii, isLatin1, isAsciiUpper, isAsciiLower
  , GeneralCategory (..), generalCategory, showLitChar, lexLitChar, readLitChar
  ) where

import Data.Ix (Ix)
import Internal.Primitive (Char (..))
import Internal.Read (lexLitChar, readLitChar)
import Internal.Show (showLitChar)

foreign import prim "unicodeCategory#" categoryNumber :: Char -> Int
foreign import prim "unicodeUpper#" unicodeUpper :: Char -> Char
foreign import prim "unicodeLower#" unicodeLower :: Char -> Char
foreign import prim "unicodeTitle#" unicodeTitle :: Char -> Char
foreign import prim "-#" minus :: Int -> Int -> Int
foreign import prim "ltUnsigned#" below :: Int -> Int -> Bool

-- | The classes into which Unicode sorts all characters.
data GeneralCategory
  = UppercaseLetter | LowercaseLetter | TitlecaseLetter | ModifierLetter | OtherLetter
  | NonSpacingMark | SpacingCombiningMark | EnclosingMark
  | DecimalNumber | LetterNumber | OtherNumber
  | ConnectorPunctuation | DashPunctuation | OpenPunctuation | ClosePunctuation
  | InitialQuote | FinalQuote | OtherPunctuation
  | MathSymbol | CurrencySymbol | ModifierSymbol | OtherSymbol
  | Space | LineSeparator | ParagraphSeparator
  | Control | Format | Surrogate | PrivateUse | NotAssigned
  deriving (Eq, Ord, Enum, Bounded, Ix, Show, Read)

-- | The class of a character.
generalCategory :: Char -> GeneralCategory
generalCategory c = toEnum (categoryNumber c)

-- | Whether the character is one of so many from the first.
isAmong :: Int -> Char -> Char -> Bool
isAmong count (Char first) (Char code) = below (minus code first) count

-- | Whether the character's class is from the first to the second.
hasCategory :: GeneralCategory -> GeneralCategory -> Char -> Bool
hasCategory first final c = let !number = categoryNumber c in fromEnum first <= number && number <= fromEnum final

-- | The code point.
ord :: Char -> Int
ord (Char code) = code

-- | The character of a code point.
chr :: Int -> Char
chr code
  | below code 0x110000 = Char code
  | otherwise = errorWithoutStackTrace ("Prelude.chr: bad argument: " ++ showsPrec 9 code "")

-- | The value of a hexadecimal digit.
digitToInt :: Char -> Int
digitToInt c
  | isDigit c = minus (ord c) (ord '0')
  | isAmong 6 'a' c = ord c - ord 'a' + 10
  | isAmong 6 'A' c = ord c - ord 'A' + 10
  | otherwise = errorWithoutStackTrace ("Char.digitToInt: not a digit " ++ show c)

-- | The hexadecimal digit of a value, in lower case.
intToDigit :: Int -> Char
intToDigit value
  | below value 10 = Char (ord '0' + value)
  | below value 16 = Char (ord 'a' + value - 10)
  | otherwise = errorWithoutStackTrace ("Char.intToDigit: not a digit " ++ show value)

-- | The letter in upper case, if that is one character.
toUpper :: Char -> Char
toUpper c
  | isAsciiLower c = Char (ord c - 32)
  | isAscii c = c
  | otherwise = unicodeUpper c

-- | The letter in lower case.
toLower :: Char -> Char
toLower c
  | isAsciiUpper c = Char (ord c + 32)
  | isAscii c = c
  | otherwise = unicodeLower c

-- | The letter as it starts a word.
toTitle :: Char -> Char
toTitle c = if isAscii c then toUpper c else unicodeTitle c

-- | Whether it is one of the first 128 characters.
isAscii :: Char -> Bool
isAscii (Char code) = below code 128

-- | Whether it is one of the first 256 characters.
isLatin1 :: Char -> Bool
isLatin1 (Char code) = below code 256

-- | Whether it is from @A@ to @Z@.
isAsciiUpper :: Char -> Bool
isAsciiUpper c = isAmong 26 'A' c

-- | Whether it is from @a@ to @z@.
isAsciiLower :: Char -> Bool
isAsciiLower c = isAmong 26 'a' c

-- | Whether it is from @0@ to @9@.
isDigit :: Char -> Bool
isDigit c = isAmong 10 '0' c

-- | Whether it is from @0@ to @7@.
isOctDigit :: Char -> Bool
isOctDigit c = isAmong 8 '0' c

-- | Whether it is a digit, or from @a@ to @f@ in either case.
isHexDigit :: Char -> Bool
isHexDigit c = isDigit c || isAmong 6 'a' c || isAmong 6 'A' c

-- | Whether it is one of the control characters, which are all in Latin-1.
isControl :: Char -> Bool
isControl c = isAmong 32 '\0' c || isAmong 33 '\DEL' c

-- | Whether it is a space of any width, or from tab to carriage return.
isSpace :: Char -> Bool
isSpace c = if isAscii c then isAmong 1 ' ' c || isAmong 5 '\t' c else hasCategory Space Space c

-- | Whether it is a letter in lower case.
isLower :: Char -> Bool
isLower c = if isAscii c then isAsciiLower c else hasCategory LowercaseLetter LowercaseLetter c

-- | Whether it is a letter in upper case or title case.
isUpper :: Char -> Bool
isUpper c = if isAscii c then isAsciiUpper c else hasCategory UppercaseLetter TitlecaseLetter c && not (isLower c)

-- | Whether it is a letter of any script.
isAlpha :: Char -> Bool
isAlpha c = if isAscii c then isAsciiLower c || isAsciiUpper c else hasCategory UppercaseLetter OtherLetter c

-- | The same as 'isAlpha'.
isLetter :: Char -> Bool
isLetter = isAlpha

-- | Whether it is a letter or a number.
isAlphaNum :: Char -> Bool
isAlphaNum c = isAlpha c || isNumber c

-- | Whether it is a letter, a mark, a number, punctuation, a symbol or a space.
isPrint :: Char -> Bool
isPrint c = if isAscii c then not (isControl c) else hasCategory UppercaseLetter Space c

-- | Whether it combines with the character before it.
isMark :: Char -> Bool
isMark = hasCategory NonSpacingMark EnclosingMark

-- | Whether it is a number of any script.
isNumber :: Char -> Bool
isNumber c = if isAscii c then isDigit c else hasCategory DecimalNumber OtherNumber c

-- | Whether it is punctuation, such as a bracket, a dash or a quote.
isPunctuation :: Char -> Bool
isPunctuation = hasCategory ConnectorPunctuation OtherPunctuation

-- | Whether it is a symbol, such as one of mathematics or a currency.
isSymbol :: Char -> Bool
isSymbol = hasCategory MathSymbol OtherSymbol

-- | Whether it is a space, or a separator of lines or paragraphs.
isSeparator :: Char -> Bool
isSeparator = hasCategory Space ParagraphSeparator
