-- | The types that 'printf' can show.
module Internal.Printf.Argument
  ( PrintfArg (..), IsChar (..), FormatParse (..), ModifierParser, formatString, formatChar, formatInt, formatInteger
  ) where

import Data.Int
import Data.Word
import Internal.Printf.Field
import Numeric.Natural (Natural)

-- | The end of a field, and what follows it.
data FormatParse = FormatParse
  { fpModifiers :: String -- ^ What stands before the letter.
  , fpChar :: Char -- ^ The letter.
  , fpRest :: String -- ^ The rest of the format.
  }

-- | Reads the end of a field, from just after its precision.
type ModifierParser = String -> FormatParse

-- | Types whose values can fill a field.
class PrintfArg a where
  -- | Shows the value in a field.
  formatArg :: a -> FieldFormatter
  -- | Reads the end of the value's field. By default that is one letter, with no modifier.
  parseFormat :: a -> ModifierParser
  parseFormat _ format = letterAfter "" format

letterAfter :: String -> ModifierParser
letterAfter modifiers (letter : rest) = FormatParse modifiers letter rest
letterAfter _ [] = errorShortFormat

-- The letter for a whole number may follow one of C's marks of size.
parseSized :: a -> ModifierParser
parseSized _ format = case format of
  'h' : 'h' : rest -> letterAfter "hh" rest
  'h' : rest -> letterAfter "h" rest
  'l' : 'l' : rest -> letterAfter "ll" rest
  'l' : rest -> letterAfter "l" rest
  'L' : rest -> letterAfter "L" rest
  _ -> letterAfter "" format

-- | Types that stand for characters, so that lists of them can be strings to 'printf'.
class IsChar c where
  -- | The character that the value stands for.
  toChar :: c -> Char
  -- | The value that stands for the character.
  fromChar :: Char -> c

  -- | 'toChar' and 'fromChar' on lists, which strings can skip. They are hidden from programs.
  toChars :: [c] -> String
  fromChars :: String -> [c]
  toChars = map toChar
  fromChars = map fromChar

instance IsChar Char where
  toChar c = c
  fromChar c = c
  toChars text = text
  fromChars text = text

-- | Shows a string for @%s@.
formatString :: IsChar a => [a] -> FieldFormatter
formatString text field rest = formatText (toChars text) field rest

-- | Shows a character for @%c@, or its code for the letters of whole numbers.
formatChar :: Char -> FieldFormatter
formatChar c field rest = formatWhole (Just 0) (toInteger (fromEnum c)) (vFmt 'c' field) rest

-- | Shows a whole number of a fixed width. The letters without a sign show a negative one in two's complement.
formatInt :: (Integral a, Bounded a) => a -> FieldFormatter
formatInt n field rest = (formatWhole (Just (toInteger (minBound `asTypeOf` n))) $! toInteger n) field rest

-- | Shows a whole number of any size. The letters without a sign need a modifier for a negative one.
formatInteger :: Integer -> FieldFormatter
formatInteger n field rest = formatWhole Nothing n field rest

instance IsChar c => PrintfArg [c] where formatArg = formatString
instance PrintfArg Float where formatArg = formatRealFloat
instance PrintfArg Double where formatArg = formatRealFloat
instance PrintfArg Char where {formatArg = formatChar; parseFormat = parseSized}
instance PrintfArg Integer where {formatArg = formatInteger; parseFormat = parseSized}
instance PrintfArg Natural where {formatArg = formatInteger . toInteger; parseFormat = parseSized}
instance PrintfArg Int where {formatArg = formatInt; parseFormat = parseSized}
instance PrintfArg Int8 where {formatArg = formatInt; parseFormat = parseSized}
instance PrintfArg Int16 where {formatArg = formatInt; parseFormat = parseSized}
instance PrintfArg Int32 where {formatArg = formatInt; parseFormat = parseSized}
instance PrintfArg Int64 where {formatArg = formatInt; parseFormat = parseSized}
instance PrintfArg Word where {formatArg = formatInt; parseFormat = parseSized}
instance PrintfArg Word8 where {formatArg = formatInt; parseFormat = parseSized}
instance PrintfArg Word16 where {formatArg = formatInt; parseFormat = parseSized}
instance PrintfArg Word32 where {formatArg = formatInt; parseFormat = parseSized}
instance PrintfArg Word64 where {formatArg = formatInt; parseFormat = parseSized}
