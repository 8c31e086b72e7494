-- | Parsers that follow all their alternatives in step, after Claessen's "Parallel Parsing Processes".
module Text.ParserCombinators.ReadP
  ( ReadP, ReadS, get, look, (+++), (<++), gather, pfail, eof, satisfy, char, string, munch, munch1, skipSpaces
  , choice, count, between, option, optional, many, many1, skipMany, skipMany1, sepBy, sepBy1, endBy, endBy1
  , chainr, chainl, chainl1, chainr1, manyTill, readP_to_S, readS_to_P
  ) where

import Control.Monad (liftM2, replicateM)
import Data.Char (isSpace)
import Internal.ReadP

-- | Succeeds only at the end of the input.
eof :: ReadP ()
eof = look >>= \input -> if null input then return () else pfail

-- | The next character, if it passes the test.
satisfy :: (Char -> Bool) -> ReadP Char
satisfy test = get >>= \c -> if test c then return c else pfail

-- | The given character.
char :: Char -> ReadP Char
char wanted = satisfy (wanted ==)

-- | The given string.
string :: String -> ReadP String
string wanted = look >>= go wanted
  where
    go :: String -> String -> ReadP String
    go [] _ = return wanted
    go (w : ws) (c : cs) | w == c = get >> go ws cs
    go _ _ = pfail

-- | All the next characters that pass the test. Unlike 'many', it has one result.
munch :: (Char -> Bool) -> ReadP String
munch test = look >>= go []
  where
    go :: String -> String -> ReadP String
    go taken (c : cs) | test c = get >> go (c : taken) cs
    go taken _ = return (reverse taken)

-- | 'munch' of at least one character.
munch1 :: (Char -> Bool) -> ReadP String
munch1 test = liftM2 (:) (satisfy test) (munch test)

-- | Skips all the white space that comes next.
skipSpaces :: ReadP ()
skipSpaces = look >>= go
  where
    go :: String -> ReadP ()
    go (c : cs) | isSpace c = get >> go cs
    go _ = return ()

-- | The results of all the parsers.
choice :: [ReadP a] -> ReadP a
choice [] = pfail
choice parsers = foldr1 (+++) parsers

-- | Exactly so many items.
count :: Int -> ReadP a -> ReadP [a]
count = replicateM

-- | An opening, then the third parser, then a closing.
between :: ReadP open -> ReadP close -> ReadP a -> ReadP a
between open close inner = open *> inner <* close

-- | The item, or the default without consuming input.
option :: a -> ReadP a -> ReadP a
option absent item = item +++ return absent

-- | The item or nothing, without a result.
optional :: ReadP a -> ReadP ()
optional item = option () (() <$ item)

-- | Any number of items.
many :: ReadP a -> ReadP [a]
many item = itemsAfter item []

-- | One item or more.
many1 :: ReadP a -> ReadP [a]
many1 item = item >>= \x -> itemsAfter item [x]

-- | Any number of items after those already found, which are reversed. Each count is a result, so it has to be
-- offered in constant time: the list is put in order only if someone looks at it.
itemsAfter :: ReadP a -> [a] -> ReadP [a]
itemsAfter item found = return (reverse found) +++ (item >>= \x -> itemsAfter item (x : found))

-- | 'many' without the results.
skipMany :: ReadP a -> ReadP ()
skipMany item = return () +++ skipMany1 item

-- | 'many1' without the results.
skipMany1 :: ReadP a -> ReadP ()
skipMany1 item = item >> skipMany item

-- | Any number of items, with separators between them.
sepBy :: ReadP a -> ReadP sep -> ReadP [a]
sepBy item separator = option [] (sepBy1 item separator)

-- | One item or more, with separators between them.
sepBy1 :: ReadP a -> ReadP sep -> ReadP [a]
sepBy1 item separator = item >>= \x -> itemsAfter (separator >> item) [x]

-- | Any number of items, each followed by a separator.
endBy :: ReadP a -> ReadP sep -> ReadP [a]
endBy item separator = many (item <* separator)

-- | One item or more, each followed by a separator.
endBy1 :: ReadP a -> ReadP sep -> ReadP [a]
endBy1 item separator = many1 (item <* separator)

-- | 'chainr1', or else the default.
chainr :: ReadP a -> ReadP (a -> a -> a) -> a -> ReadP a
chainr operand operator absent = option absent (chainr1 operand operator)

-- | 'chainl1', or else the default.
chainl :: ReadP a -> ReadP (a -> a -> a) -> a -> ReadP a
chainl operand operator absent = option absent (chainl1 operand operator)

-- | Operands with operators between them, which associate to the right.
chainr1 :: ReadP a -> ReadP (a -> a -> a) -> ReadP a
chainr1 operand operator = do
  left <- operand
  option left (operator >>= \combine -> fmap (combine left) (chainr1 operand operator))

-- | Operands with operators between them, which associate to the left.
chainl1 :: forall a. ReadP a -> ReadP (a -> a -> a) -> ReadP a
chainl1 operand operator = operand >>= go
  where
    go :: a -> ReadP a
    go left = option left (operator >>= \combine -> operand >>= \right -> go (combine left right))

-- | Items up to the first place where the end parses.
manyTill :: forall a end. ReadP a -> ReadP end -> ReadP [a]
manyTill item end = go []
  where
    go :: [a] -> ReadP [a]
    go found = (reverse found <$ end) <++ (item >>= \x -> go (x : found))
