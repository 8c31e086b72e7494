-- | The class 'Read', with its instances for the built-in types and the parts that derived instances use.
module Internal.Read
  ( Read (..), readListDefault, readListPrecDefault, readListWith, readParen, parens, tuple, readWrapper
  , lex, lexP, lexDigits, lexLitChar, readLitChar, expectIdent, expectSymbol, expectPunctuation
  ) where

import Data.Char (isDigit, isSpace)
import Data.Ratio (Ratio, (%))
import Internal.Lexeme
import Text.ParserCombinators.ReadP (char, gather, munch1, readP_to_S, skipSpaces)
import Text.ParserCombinators.ReadPrec
import Text.Read.Lex (expect, hsLex, lexChar, numberToInteger, numberToRangedRational)
import qualified Text.Read.Lex as Lex

-- | Types whose values can be read from Haskell text. An instance defines 'readsPrec' or 'readPrec'.
class Read a where
  -- | Reads a value as an operand at a precedence, from 0 to 11.
  readsPrec :: Int -> ReadS a
  readsPrec context = readPrec_to_S readPrec context

  -- | Reads a list of values. 'Char' has its own, for strings.
  readList :: ReadS [a]
  readList = readPrec_to_S readListPrecDefault minPrec

  -- | 'readsPrec' as a parser.
  readPrec :: ReadPrec a
  readPrec = readS_to_Prec readsPrec

  -- | 'readList' as a parser.
  readListPrec :: ReadPrec [a]
  readListPrec = readS_to_Prec (\_ -> readList)

-- | 'readList' for an instance that defines 'readListPrec'.
readListDefault :: Read a => ReadS [a]
readListDefault = readPrec_to_S readListPrec minPrec

-- | A list in brackets, with commas between its elements.
readListPrecDefault :: Read a => ReadPrec [a]
readListPrecDefault = readListWith readPrec

-- | A list in brackets, with its elements read by the parser.
readListWith :: forall a. ReadPrec a -> ReadPrec [a]
readListWith parser = parens (mark '[' >> (([] <$ mark ']') +++ element []))
  where
    element :: [a] -> ReadPrec [a]
    element found = reset parser >>= \x -> lexP >>= \case
      Punc "," -> element (x : found)
      Punc "]" -> return (reverse (x : found))
      _ -> pfail

-- | Reads in any number of parentheses: at least one pair if the condition holds.
readParen :: forall a. Bool -> ReadS a -> ReadS a
readParen needed inner = if needed then enclosed else anyhow
  where
    anyhow, enclosed :: ReadS a
    anyhow text = inner text ++ enclosed text
    enclosed text = [(x, rest) | ("(", inside) <- lex text, (x, closing) <- anyhow inside, (")", rest) <- lex closing]

-- | The parser in any number of parentheses, inside which the precedence is the lowest.
parens :: ReadPrec a -> ReadPrec a
parens inner = anyhow
  where
    anyhow = lift skipSpaces >> (inner +++ parenthesised anyhow)

-- | The parser in one pair of parentheses.
parenthesised :: ReadPrec a -> ReadPrec a
parenthesised inner = mark '(' >> reset inner <* mark ')'

-- | A character that is a token by itself, after any white space.
mark :: Char -> ReadPrec Char
mark c = lift (skipSpaces >> char c)

-- | 'readPrec' for the named constructor of one field, without record syntax.
readWrapper :: Read a => String -> (a -> b) -> ReadPrec b
readWrapper name wrap = parens (prec 10 (expectIdent name >> fmap wrap (step readPrec)))

-- | The text of the first token, after any white space. At the end of the input it is empty.
lex :: ReadS String
lex = readP_to_S hsLex

-- | The next token.
lexP :: ReadPrec Lexeme
lexP = lift Lex.lex

-- | One decimal digit or more.
lexDigits :: ReadS String
lexDigits = readP_to_S (munch1 isDigit)

-- | The text of one character of a literal.
lexLitChar :: ReadS String
lexLitChar = readP_to_S (fmap (withoutEmpty . fst) (gather lexChar))
  where
    withoutEmpty :: String -> String
    withoutEmpty [] = []
    withoutEmpty ('\\' : '&' : rest) = withoutEmpty rest
    withoutEmpty (c : rest) = c : withoutEmpty rest

-- | One character of a literal, plain or escaped.
readLitChar :: ReadS Char
readLitChar = readP_to_S lexChar

-- | The given name.
expectIdent :: String -> ReadPrec ()
expectIdent name = lift (expect (Ident name))

-- | The given operator.
expectSymbol :: String -> ReadPrec ()
expectSymbol name = lift (expect (Symbol name))

-- | The given bracket, separator or reserved operator.
expectPunctuation :: String -> ReadPrec ()
expectPunctuation name = lift (expect (Punc name))

instance Read Char where
  readPrec = parens $ lexP >>= \case
    Char c -> return c
    _ -> pfail
  readListPrec = parens literal +++ readListPrecDefault
    where
      literal :: ReadPrec String
      literal = lexP >>= \case
        String text -> return text
        _ -> pfail
  readList = readListDefault

instance Read a => Read [a] where
  readPrec = readListPrec
  readListPrec = readListPrecDefault

deriving instance Read Bool

instance Read Lexeme where
  readPrec = lexP
  readListPrec = readListPrecDefault

-- | A number, given a scanner of its magnitude. As in GHC, a negative one needs no parentheses at any precedence.
--
-- It does without the general lexer, which is slower to run and would be most of a small program.
signed :: forall a. Num a => (String -> Scan a) -> ReadPrec a
signed magnitude = lift (scanned (afterSpaces number) >>= \ !value -> return value)
  where
    number :: String -> Scan a
    number ('-' : text) = after 1 (fmap negate (afterSpaces magnitude text))
    number ('(' : text) = case afterSpaces number text of
      Found value size rest -> after (size + 1) (afterSpaces (closing value) rest)
      Missing -> Missing
    number text = magnitude text

    closing :: a -> String -> Scan a
    closing value (')' : rest) = Found value 1 rest
    closing _ _ = Missing

afterSpaces :: forall a. (String -> Scan a) -> String -> Scan a
afterSpaces scanner input = go 0 input
  where
    go :: Int -> String -> Scan a
    go !size (c : rest) | isSpace c = go (size + 1) rest
    go size text = after size (scanner text)

-- | An integer literal.
integral :: Num a => String -> Scan a
integral text = case scanNumber text of
  Found number size rest | Just value <- numberToInteger number -> Found (fromInteger value) size rest
  _ -> Missing

-- | Any numeric literal, or the name of a special value.
floating :: forall a. RealFloat a => String -> Scan a
floating text = case scanName text of
  Found "Infinity" size rest -> Found (1 / 0) size rest
  Found "NaN" size rest -> Found (0 / 0) size rest
  _ -> fmap (maybe (1 / 0) fromRational . numberToRangedRational (floatRange (0 :: a))) (scanNumber text)

instance Read Int where
  readPrec = signed integral
  readListPrec = readListPrecDefault

instance Read Word where
  readPrec = signed integral
  readListPrec = readListPrecDefault

instance Read Integer where
  readPrec = signed integral
  readListPrec = readListPrecDefault

instance Read Double where
  readPrec = signed floating
  readListPrec = readListPrecDefault

instance Read Float where
  readPrec = signed floating
  readListPrec = readListPrecDefault

instance (Integral a, Read a) => Read (Ratio a) where
  readPrec = parens (prec 7 ((%) <$> step readPrec <* expectSymbol "%" <*> step readPrec))
  readListPrec = readListPrecDefault

instance Read () where
  readPrec = tuple (return ())
  readListPrec = readListPrecDefault

-- | The components of a tuple, in their own parentheses and any number of others.
tuple :: ReadPrec a -> ReadPrec a
tuple components = parens (parenthesised components)

-- | Some components of a tuple, then a comma and one more.
more :: Read a => ReadPrec (a -> b) -> ReadPrec b
more earlier = earlier <*> (mark ',' >> readPrec)

-- | Some components of a tuple, then four more.
fourMore :: (Read a, Read b, Read c, Read d) => ReadPrec (a -> b -> c -> d -> e) -> ReadPrec e
fourMore earlier = more (more (more (more earlier)))

instance (Read a, Read b) => Read (a, b) where
  readPrec = tuple $ more $ fmap (,) readPrec
  readListPrec = readListPrecDefault

instance (Read a, Read b, Read c) => Read (a, b, c) where
  readPrec = tuple $ more $ more $ fmap (,,) readPrec
  readListPrec = readListPrecDefault

instance (Read a, Read b, Read c, Read d) => Read (a, b, c, d) where
  readPrec = tuple $ more $ more $ more $ fmap (,,,) readPrec
  readListPrec = readListPrecDefault

instance (Read a, Read b, Read c, Read d, Read e) => Read (a, b, c, d, e) where
  readPrec = tuple $ fourMore $ fmap (,,,,) readPrec
  readListPrec = readListPrecDefault

instance (Read a, Read b, Read c, Read d, Read e, Read f) => Read (a, b, c, d, e, f) where
  readPrec = tuple $ more $ fourMore $ fmap (,,,,,) readPrec
  readListPrec = readListPrecDefault

instance (Read a, Read b, Read c, Read d, Read e, Read f, Read g) => Read (a, b, c, d, e, f, g) where
  readPrec = tuple $ more $ more $ fourMore $ fmap (,,,,,,) readPrec
  readListPrec = readListPrecDefault

instance (Read a, Read b, Read c, Read d, Read e, Read f, Read g, Read h) => Read (a, b, c, d, e, f, g, h) where
  readPrec = tuple $ more $ more $ more $ fourMore $ fmap (,,,,,,,) readPrec
  readListPrec = readListPrecDefault

instance (Read a, Read b, Read c, Read d, Read e, Read f, Read g, Read h, Read i)
    => Read (a, b, c, d, e, f, g, h, i) where
  readPrec = tuple $ fourMore $ fourMore $ fmap (,,,,,,,,) readPrec
  readListPrec = readListPrecDefault

instance (Read a, Read b, Read c, Read d, Read e, Read f, Read g, Read h, Read i, Read j)
    => Read (a, b, c, d, e, f, g, h, i, j) where
  readPrec = tuple $ more $ fourMore $ fourMore $ fmap (,,,,,,,,,) readPrec
  readListPrec = readListPrecDefault

instance (Read a, Read b, Read c, Read d, Read e, Read f, Read g, Read h, Read i, Read j, Read k)
    => Read (a, b, c, d, e, f, g, h, i, j, k) where
  readPrec = tuple $ more $ more $ fourMore $ fourMore $ fmap (,,,,,,,,,,) readPrec
  readListPrec = readListPrecDefault

instance (Read a, Read b, Read c, Read d, Read e, Read f, Read g, Read h, Read i, Read j, Read k, Read l)
    => Read (a, b, c, d, e, f, g, h, i, j, k, l) where
  readPrec = tuple $ more $ more $ more $ fourMore $ fourMore $ fmap (,,,,,,,,,,,) readPrec
  readListPrec = readListPrecDefault

instance (Read a, Read b, Read c, Read d, Read e, Read f, Read g, Read h, Read i, Read j, Read k, Read l, Read m)
    => Read (a, b, c, d, e, f, g, h, i, j, k, l, m) where
  readPrec = tuple $ fourMore $ fourMore $ fourMore $ fmap (,,,,,,,,,,,,) readPrec
  readListPrec = readListPrecDefault

instance (Read a, Read b, Read c, Read d, Read e, Read f, Read g, Read h, Read i, Read j, Read k, Read l, Read m,
    Read n)
    => Read (a, b, c, d, e, f, g, h, i, j, k, l, m, n) where
  readPrec = tuple $ more $ fourMore $ fourMore $ fourMore $ fmap (,,,,,,,,,,,,,) readPrec
  readListPrec = readListPrecDefault

instance (Read a, Read b, Read c, Read d, Read e, Read f, Read g, Read h, Read i, Read j, Read k, Read l, Read m,
    Read n, Read o)
    => Read (a, b, c, d, e, f, g, h, i, j, k, l, m, n, o) where
  readPrec = tuple $ more $ more $ fourMore $ fourMore $ fourMore $ fmap (,,,,,,,,,,,,,,) readPrec
  readListPrec = readListPrecDefault
