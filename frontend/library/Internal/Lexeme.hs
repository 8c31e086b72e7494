-- | The tokens that 'Read' works on, and a scanner that finds one without backtracking.
module Internal.Lexeme
  ( Lexeme (..), Number (..), Scan (..), scanned, after, scanToken, scanName, scanNumber, scanCharacter, isSymbolChar
  ) where

import Data.Char (GeneralCategory (..), chr, generalCategory, isAlpha, isAlphaNum, isDigit, isSpace, ord)
import Data.List (stripPrefix)
import Internal.Integer (integerFromBase)
import Internal.ReadP (ReadP, look, pfail, skip)
import Internal.Show (controlNames)

-- | A token.
data Lexeme
  = -- | A character literal.
    Char Char
  | -- | A string literal.
    String String
  | -- | A bracket, a separator or a reserved operator.
    Punc String
  | -- | A name.
    Ident String
  | -- | An operator.
    Symbol String
  | -- | A numeric literal, without a sign.
    Number Number
  | -- | The end of the input.
    EOF
  deriving (Eq, Show)

-- | A numeric literal, as the values of its digits.
data Number
  = -- | The base and the digits of an octal or hexadecimal literal.
    MkNumber Int [Int]
  | -- | The whole part, the fraction and the exponent of a decimal literal.
    MkDecimal [Int] (Maybe [Int]) (Maybe Integer)
  deriving (Eq, Show)

-- | What was found at the start of an input, with its length in characters and the input after it.
data Scan a = Found a !Int String | Missing

instance Functor Scan where
  fmap f (Found a size rest) = Found (f a) size rest
  fmap _ Missing = Missing

-- | Consumes what the scanner finds.
scanned :: (String -> Scan a) -> ReadP a
scanned scanner = look >>= \input -> case scanner input of
  Found a size _ -> a <$ skip size
  Missing -> pfail

-- | Counts so many characters before the scan as part of it.
after :: Int -> Scan a -> Scan a
after before (Found a size rest) = Found a (before + size) rest
after _ Missing = Missing

-- | The token at the very start of the input.
scanToken :: String -> Scan Lexeme
scanToken [] = Found EOF 0 []
scanToken input@(c : rest)
  | isDigit c = fmap Number (scanNumber input)
  | isPunctuationToken c = Found (Punc [c]) 1 rest
  | c == '"' = scanString [] 1 rest
  | c == '\'' = scanCharacterLiteral rest
  | isAlpha c || c == '_' = fmap Ident (scanName input)
  | isSymbolChar c = fmap operator (scanWhile isSymbolChar input)
  | otherwise = Missing
  where
    operator :: String -> Lexeme
    operator name
      | name `elem` ["..", "::", "=", "\\", "|", "<-", "->", "@", "~", "=>"] = Punc name
      | otherwise = Symbol name

-- | All the next characters that a name may have.
scanName :: String -> Scan String
scanName input = scanWhile (\c -> isAlphaNum c || c == '_' || c == '\'') input

-- | Whether the character is a token by itself.
isPunctuationToken :: Char -> Bool
isPunctuationToken c = c `elem` ",()[]{};`"

-- | Whether the character can be part of an operator.
isSymbolChar :: Char -> Bool
isSymbolChar c = generalCategory c `elem` categories && c `notElem` "_'\"" && not (isPunctuationToken c)
  where
    categories :: [GeneralCategory]
    categories =
      [MathSymbol, OtherPunctuation, DashPunctuation, CurrencySymbol, ModifierSymbol, OtherSymbol, ConnectorPunctuation]

-- | All the next characters that pass the test.
scanWhile :: (Char -> Bool) -> String -> Scan String
scanWhile test input = go 0 input
  where
    go :: Int -> String -> Scan String
    go !size (c : rest) | test c = go (size + 1) rest
    go size rest = Found (take size input) size rest

-- | A character literal, after its opening quote.
scanCharacterLiteral :: String -> Scan Lexeme
scanCharacterLiteral ('\'' : _) = Missing
scanCharacterLiteral input = case scanCharacter input of
  Found c size ('\'' : rest) -> Found (Char c) (size + 2) rest
  _ -> Missing

-- | The rest of a string literal, given its characters so far, reversed, and the length of their text.
scanString :: String -> Int -> String -> Scan Lexeme
scanString found !size input = case input of
  '"' : rest -> Found (String (reverse found)) (size + 1) rest
  '\\' : '&' : rest -> scanString found (size + 2) rest
  '\\' : gap@(c : _) | isSpace c -> case scanWhile isSpace gap of
    Found _ width ('\\' : rest) -> scanString found (size + width + 2) rest
    _ -> Missing
  _ -> case scanCharacter input of
    Found c width rest -> scanString (c : found) (size + width) rest
    Missing -> Missing

-- | One character of a literal, plain or escaped.
scanCharacter :: String -> Scan Char
scanCharacter [] = Missing
scanCharacter ('\\' : rest) = after 1 (scanEscape rest)
scanCharacter (c : rest) = Found c 1 rest

-- | An escape, after its backslash.
scanEscape :: String -> Scan Char
scanEscape [] = Missing
scanEscape input@(c : rest)
  | Just meaning <- lookup c (zip "nt\\\"'abfrv" "\n\t\\\"'\a\b\f\r\v") = Found meaning 1 rest
  | isDigit c = codePoint 10 input
  | Just base <- baseOf c = after 1 (codePoint base rest)
  | c == '^', control : later <- rest, control >= '@' && control <= '_' = Found (chr (ord control - ord '@')) 2 later
  | otherwise = named (("DEL", '\DEL') : zip controlNames ['\NUL' ..])
  where
    codePoint :: Int -> String -> Scan Char
    codePoint base text = case fmap (integerFromBase base) (scanDigits base text) of
      Found code size later | code <= 0x10FFFF -> Found (chr (fromInteger code)) size later
      _ -> Missing

    -- SOH comes before SO in the table, so the longer name wins.
    named :: [(String, Char)] -> Scan Char
    named [] = Missing
    named ((name, meaning) : others) = maybe (named others) (Found meaning (length name)) (stripPrefix name input)

-- | The base that a letter stands for.
baseOf :: Char -> Maybe Int
baseOf c
  | c == 'x' || c == 'X' = Just 16
  | c == 'o' || c == 'O' = Just 8
  | otherwise = Nothing

-- | A numeric literal.
scanNumber :: String -> Scan Number
scanNumber ('0' : letter : text)
  | Just base <- baseOf letter, Found digits size rest <- scanDigits base text =
      Found (MkNumber base digits) (size + 2) rest
scanNumber input = optionally scanExponent (optionally scanFraction (fmap MkDecimal (scanDigits 10 input)))
  where
    optionally :: (String -> Scan a) -> Scan (Maybe a -> b) -> Scan b
    optionally _ Missing = Missing
    optionally part (Found build size rest) = case part rest of
      Found a width later -> Found (build (Just a)) (size + width) later
      Missing -> Found (build Nothing) size rest

    scanFraction :: String -> Scan [Int]
    scanFraction ('.' : text) = after 1 (scanDigits 10 text)
    scanFraction _ = Missing

    scanExponent :: String -> Scan Integer
    scanExponent (letter : text) | letter == 'e' || letter == 'E' = case text of
      '-' : digits -> after 2 (fmap negate (natural digits))
      '+' : digits -> after 2 (natural digits)
      _ -> after 1 (natural text)
    scanExponent _ = Missing

    natural :: String -> Scan Integer
    natural text = fmap (integerFromBase 10) (scanDigits 10 text)

-- | The values of one digit or more, in a base up to 16.
scanDigits :: Int -> String -> Scan [Int]
scanDigits base input = go [] 0 input
  where
    go :: [Int] -> Int -> String -> Scan [Int]
    go found !size (c : rest) | let !digit = value c, digit < base = go (digit : found) (size + 1) rest
    go found size rest = if size == 0 then Missing else Found (reverse found) size rest

    value :: Char -> Int
    value c
      | isDigit c = ord c - ord '0'
      | c >= 'a' && c <= 'f' = ord c - ord 'a' + 10
      | c >= 'A' && c <= 'F' = ord c - ord 'A' + 10
      | otherwise = base
