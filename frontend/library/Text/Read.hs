-- | Conversion of text to values.
module Text.Read
  ( Read (..), ReadS, reads, read, readParen, lex, module Text.ParserCombinators.ReadPrec, Lexeme (..), lexP, parens
  , readListDefault, readListPrecDefault, readEither, readMaybe
  ) where

import Internal.Lexeme (Lexeme (..))
import Internal.Read
import Text.ParserCombinators.ReadP (skipSpaces)
import Text.ParserCombinators.ReadPrec

-- | 'readsPrec' at the lowest precedence.
reads :: Read a => ReadS a
reads = readsPrec minPrec

-- | The one value that the whole text stands for, or a message that there is none or more than one.
readEither :: Read a => String -> Either String a
readEither text = case filter (null . snd) (readPrec_to_S (readPrec <* lift skipSpaces) minPrec text) of
  [] -> Left "Prelude.read: no parse"
  [(value, _)] -> Right value
  _ -> Left "Prelude.read: ambiguous parse"

-- | The value that the whole text stands for, if there is exactly one.
readMaybe :: Read a => String -> Maybe a
readMaybe text = either (const Nothing) Just (readEither text)

-- | The value that the whole text stands for. There has to be exactly one.
read :: Read a => String -> a
read text = either errorWithoutStackTrace id (readEither text)
