-- | The description of one field of a format, and the layout of text, whole numbers and fractions in such a field.
module Internal.Printf.Field
  ( FieldFormat (..), FormatAdjustment (..), FormatSign (..), FieldFormatter, vFmt
  , formatText, formatWhole, formatRealFloat
  , perror, errorBadFormat, errorShortFormat, errorMissingArgument, errorBadArgument
  ) where

import Data.Bits (bit, shiftR, (.&.))
import Internal.Integer (Integer (Small))
import Internal.Primitive (Char (..))
import Internal.ShowFloat

-- | All that stands between a percent sign and the end of its field.
data FieldFormat = FieldFormat
  { fmtWidth :: Maybe Int -- ^ The least number of characters.
  , fmtPrecision :: Maybe Int -- ^ The number after the point.
  , fmtAdjust :: Maybe FormatAdjustment -- ^ How to reach the width, if not by spaces on the left.
  , fmtSign :: Maybe FormatSign -- ^ What goes before a number that is not negative.
  , fmtAlternate :: Bool -- ^ Whether it has the flag @#@.
  , fmtModifiers :: String -- ^ What stands just before the letter, such as @ll@.
  , fmtChar :: Char -- ^ The letter that ends it.
  }

-- | Spaces on the right, by the flag @-@, or zeros on the left, by the flag @0@.
data FormatAdjustment = LeftAdjust | ZeroPad

-- | A plus sign or a space, each by the flag that is that character.
data FormatSign = SignPlus | SignSpace

-- | Shows some value in a field.
type FieldFormatter = FieldFormat -> ShowS

-- | Puts the given letter in place of @v@.
vFmt :: Char -> FieldFormat -> FieldFormat
vFmt letter field = if fmtChar field == 'v' then field {fmtChar = letter} else field

-- | An error with @printf: @ before its message.
perror :: String -> a
perror message = errorWithoutStackTrace ("printf: " ++ message)

-- | The error for a letter that does not suit the argument.
errorBadFormat :: Char -> a
errorBadFormat letter = perror ("bad formatting char " ++ show letter)

-- | The errors for too many arguments, for too few, and for a value that its field cannot show.
errorShortFormat, errorMissingArgument, errorBadArgument :: a
errorShortFormat = perror "formatting string ended prematurely"
errorMissingArgument = perror "argument list ended prematurely"
errorBadArgument = perror "bad argument"

-- Brings a prefix and a body to the width of the field. Zeros go between the two.
padded :: FieldFormat -> String -> ShowS -> ShowS
padded field prefix body rest = case fmtWidth field of
  Nothing -> prefix ++ body rest
  Just width ->
    let text = body ""
        room = width - length prefix - length text
     in case fmtAdjust field of
          Nothing -> repeated room ' ' (prefix ++ text ++ rest)
          Just ZeroPad -> prefix ++ repeated room '0' (text ++ rest)
          Just LeftAdjust -> prefix ++ text ++ repeated room ' ' rest
{-# NOINLINE padded #-}

repeated :: Int -> Char -> ShowS
repeated count c rest = if count > 0 then repeated (count - 1) c (c : rest) else rest

plusSign :: FieldFormat -> String
plusSign field = case fmtSign field of
  Nothing -> ""
  Just SignPlus -> "+"
  Just SignSpace -> " "

-- | Shows a string for @%s@. The precision is the most characters to take.
formatText :: String -> FieldFormatter
formatText text field rest
  | letter == 's' || letter == 'v' = padded field "" (maybe text (`take` text) (fmtPrecision field) ++) rest
  | otherwise = errorBadFormat letter
  where
    letter = fmtChar field

-- | Shows a whole number, given the least value of its type if there is one. The precision is the fewest digits.
formatWhole :: Maybe Integer -> Integer -> FieldFormatter
formatWhole least n field rest = case fmtChar field of
  'u' -> digits "" (shows unsigned)
  'x' -> digits (marked "0x") (showBits 4 'a' unsigned)
  'X' -> digits (marked "0X") (showBits 4 'A' unsigned)
  'b' -> digits (marked "0b") (showBits 1 'a' unsigned)
  'o' -> let octal = showBits 3 'a' unsigned in case withFewest (fmtPrecision field) octal "" of
    '0' : _ -> digits "" octal
    _ -> digits (marked "0") octal
  'c'
    | Small code <- n, code >= 0 && code <= 0x10FFFF, Nothing <- fmtPrecision field, null (fmtModifiers field) ->
        padded field "" (Char code :) rest
    | otherwise -> perror "illegal char conversion"
  letter
    | letter == 'd' || letter == 'i' || letter == 'v' -> case show n of
        '-' : text -> digits "-" (text ++)
        text -> digits (plusSign field) (text ++)
    | otherwise -> errorBadFormat letter
  where
    unsigned :: Integer
    unsigned = withoutSign least (fmtModifiers field) n

    marked :: String -> String
    marked mark = if fmtAlternate field && n /= 0 then mark else ""

    digits :: String -> ShowS -> String
    digits prefix body = paddedDigits field prefix body rest
{-# NOINLINE formatWhole #-}

-- 'padded' for a whole number, which gets no zeros by the width if it has a precision.
paddedDigits :: FieldFormat -> String -> ShowS -> ShowS
paddedDigits field prefix body rest = case (fmtPrecision field, fmtAdjust field) of
  (Nothing, _) -> padded field prefix body rest
  (fewest, Just ZeroPad) -> padded field {fmtAdjust = Nothing} prefix (withFewest fewest body) rest
  (fewest, _) -> padded field prefix (withFewest fewest body) rest
{-# NOINLINE paddedDigits #-}

-- Adds leading zeros up to so many digits. The number zero can do with none.
withFewest :: Maybe Int -> ShowS -> ShowS
withFewest Nothing body rest = body rest
withFewest (Just fewest) body rest = case body "" of
  ['0'] | fewest == 0 -> rest
  text -> repeated (fewest - length text) '0' (text ++ rest)
{-# NOINLINE withFewest #-}

-- A negative number in two's complement. A modifier names a width, which counts in place of that of the type.
withoutSign :: Maybe Integer -> String -> Integer -> Integer
withoutSign least modifiers n
  | n >= 0 = n
  | Just bound <- if null modifiers then least else Just (toInteger leastByModifiers)
  , wrapped <- n - 2 * bound
  , wrapped >= 0 = wrapped
  | otherwise = errorBadArgument
  where
    leastByModifiers :: Int
    leastByModifiers = case modifiers of
      ['h', 'h'] -> -0x80
      ['h'] -> -0x8000
      ['l'] -> -0x80000000
      ['l', 'l'] -> minBound
      ['L'] -> minBound
      _ -> perror "unknown format modifier"
{-# NOINLINE withoutSign #-}

-- Shows a number with so many bits to a digit, given the digit for ten.
showBits :: Int -> Char -> Integer -> ShowS
showBits size (Char ten) n rest = if higher == 0 then shown : rest else showBits size (Char ten) higher (shown : rest)
  where
    !higher = shiftR n size
    !digit = fromInteger n .&. (bit size - 1)
    !shown = Char (if digit < 10 then fromEnum '0' + digit else ten + digit - 10)

-- | Shows a fraction for @%e@, @%f@ or @%g@, or in capitals for @%E@, @%F@ or @%G@.
formatRealFloat :: forall a. RealFloat a => a -> FieldFormatter
formatRealFloat x field rest = case laidOut of
  '-' : text -> padded field "-" (text ++) rest
  text -> padded field (plusSign field) (text ++) rest
  where
    laidOut :: String
    laidOut = case fmtChar field of
      'f' -> positional
      'e' -> scientific
      'g' -> general
      'v' -> general
      'F' -> map capital positional
      'E' -> map capital scientific
      'G' -> map capital general
      letter -> errorBadFormat letter

    positional, scientific, general :: String
    positional = (if fmtAlternate field then showFFloatAlt else showFFloat) (fmtPrecision field) x ""
    scientific = showEFloat (fmtPrecision field) x ""
    general = (if fmtAlternate field then showGFloatAlt else showGFloat) (fmtPrecision field) x ""

    capital :: Char -> Char
    capital c@(Char code) = if c >= 'a' then Char (code - 32) else c
