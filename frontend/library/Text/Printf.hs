-- | Formatted output after the manner of C, with any number of arguments.
--
-- A field is a percent sign, flags among @-+ #0@, a width, a point and a precision, a modifier, and a letter. Only the
-- first and the last are needed. A star for the width or the precision takes it from the arguments.
module Text.Printf
  ( printf, hPrintf, PrintfType, HPrintfType, PrintfArg (..), IsChar (toChar, fromChar)
  , FieldFormatter, FieldFormat (..), FormatAdjustment (..), FormatSign (..), vFmt, ModifierParser, FormatParse (..)
  , formatString, formatChar, formatInt, formatInteger, formatRealFloat
  , errorBadFormat, errorShortFormat, errorMissingArgument, errorBadArgument, perror
  ) where

import Data.Char (isDigit)
import Internal.Handle (Handle, stdout)
import Internal.Handle.Write (hPutStr)
import Internal.Printf.Argument
import Internal.Printf.Field

-- | Fills the fields of the format from the arguments that follow it. The result is a string, or an action to print it.
printf :: PrintfType r => String -> r
printf format = gather format None

-- | 'printf' to a handle.
hPrintf :: HPrintfType r => Handle -> String -> r
hPrintf handle format = gatherFor handle format None

data Arguments = None | forall a. PrintfArg a => Argument a !Arguments

-- | What 'printf' may give: a string, an action, or a function that takes a further argument.
class PrintfType t where
  -- | Goes on from a format and the arguments so far, the last first.
  gather :: String -> Arguments -> t

-- | What 'hPrintf' may give: an action, or a function that takes a further argument.
class HPrintfType t where
  -- | 'gather' with a handle.
  gatherFor :: Handle -> String -> Arguments -> t

instance IsChar c => PrintfType [c] where
  gather format arguments = fromChars (render format arguments)

-- The equality, where @IO ()@ would not, settles the type of a statement whose result is ignored.
instance a ~ () => PrintfType (IO a) where
  gather format arguments = gatherFor stdout format arguments

instance (PrintfArg a, PrintfType r) => PrintfType (a -> r) where
  gather format arguments x = gather format (Argument x arguments)

instance a ~ () => HPrintfType (IO a) where
  gatherFor handle format arguments = renderTo handle format arguments

instance (PrintfArg a, HPrintfType r) => HPrintfType (a -> r) where
  gatherFor handle format arguments x = gatherFor handle format (Argument x arguments)

-- These two are never inlined, so that each use of 'printf' compiles to one call.
renderTo :: Handle -> String -> Arguments -> IO ()
renderTo handle format arguments = hPutStr handle (render format arguments)
{-# NOINLINE renderTo #-}

render :: String -> Arguments -> String
render format = go None
  where
    go :: Arguments -> Arguments -> String
    go inOrder None = fill format inOrder
    go inOrder (Argument x earlier) = go (Argument x inOrder) earlier
{-# NOINLINE render #-}

fill :: String -> Arguments -> String
fill format arguments = case format of
  '%' : '%' : rest -> '%' : fill rest arguments
  '%' : rest -> readFlags Nothing Nothing False rest arguments
  c : rest -> c : fill rest arguments
  [] -> case arguments of
    None -> []
    Argument _ _ -> errorShortFormat

-- Reads a field from its flags on, shows an argument in it, and goes on with the rest of the format.
readFlags :: Maybe FormatAdjustment -> Maybe FormatSign -> Bool -> String -> Arguments -> String
readFlags !adjustment !sign isAlternate format arguments = case format of
  '-' : rest -> readFlags (Just LeftAdjust) sign isAlternate rest arguments
  '0' : rest -> readFlags (maybe (Just ZeroPad) Just adjustment) sign isAlternate rest arguments
  '+' : rest -> readFlags adjustment (Just SignPlus) isAlternate rest arguments
  ' ' : rest -> readFlags adjustment (maybe (Just SignSpace) Just sign) isAlternate rest arguments
  '#' : rest -> readFlags adjustment sign True rest arguments
  _ -> case readCount format arguments of
    Count width ('.' : rest) others -> case readCount rest others of
      Count Nothing end remaining -> finish width (Just 0) end remaining
      Count precision end remaining -> finish width precision end remaining
    Count width end others -> finish width Nothing end others
  where
    finish :: Maybe Int -> Maybe Int -> String -> Arguments -> String
    finish _ _ _ None = errorMissingArgument
    finish width precision end (Argument x others) = case parseFormat x end of
      FormatParse modifiers letter rest ->
        let !field = case width of
              Just count | count < 0 ->
                FieldFormat (Just (negate count)) precision (Just LeftAdjust) sign isAlternate modifiers letter
              _ -> FieldFormat width precision adjustment sign isAlternate modifiers letter
         in formatArg x field (fill rest others)

-- A width or a precision, if there is one, and what is left of the format and the arguments.
data Count = Count !(Maybe Int) !String !Arguments

readCount :: String -> Arguments -> Count
readCount format arguments = case format of
  '*' : rest -> case arguments of
    Argument x others -> Count (Just (countFrom (formatArg x decimalField ""))) rest others
    None -> errorMissingArgument
  c : _ | isDigit c -> case readDigits 0 format of (count, rest) -> Count (Just count) rest arguments
  _ -> Count Nothing format arguments

-- Any argument that shows as a number in this field can stand for a star.
decimalField :: FieldFormat
decimalField = FieldFormat Nothing Nothing Nothing Nothing False "" 'd'

countFrom :: String -> Int
countFrom ('-' : text) = negate (countFrom text)
countFrom text = case readDigits 0 text of
  (count, []) | not (null text) -> count
  _ -> errorWithoutStackTrace "Prelude.read: no parse"

readDigits :: Int -> String -> (Int, String)
readDigits !total (c : rest) | isDigit c = readDigits (10 * total + fromEnum c - fromEnum '0') rest
readDigits total rest = (total, rest)
