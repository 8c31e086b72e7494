-- | The class 'Show', with its instances for characters, lists and tuples.
module Internal.Show
  ( ShowS, Show (..), shows, showChar, showString, showParen, showListWith, showsWrapper, showLitChar, controlNames
  ) where

import Data.Char (isDigit, ord)

-- | A text, as the function that puts it before another. Composing these takes constant time.
type ShowS = String -> String

-- | Types whose values can be written as Haskell. An instance defines 'showsPrec' or 'show'.
class Show a where
  -- | The text of the value as an operand at a precedence, from 0 to 11.
  showsPrec :: Int -> a -> ShowS
  showsPrec _ x rest = show x ++ rest

  -- | The text of the value.
  show :: a -> String
  show x = showsPrec 0 x []

  -- | The text of a list of values. 'Char' has its own, for strings.
  showList :: [a] -> ShowS
  showList list rest = showListWith shows list rest

-- | 'showsPrec' at the lowest precedence.
shows :: Show a => a -> ShowS
shows x = showsPrec 0 x

-- | The character as it is.
showChar :: Char -> ShowS
showChar c rest = c : rest

-- | The string as it is.
showString :: String -> ShowS
showString text rest = text ++ rest

-- | Puts the text in parentheses if the condition holds.
showParen :: Bool -> ShowS -> ShowS
showParen needed inner rest = if needed then '(' : inner (')' : rest) else inner rest

-- | A list in brackets, with its elements shown by the function.
showListWith :: forall a. (a -> ShowS) -> [a] -> ShowS
showListWith _ [] rest = '[' : ']' : rest
showListWith element (first : others) rest = '[' : element first (go others)
  where
    go :: [a] -> String
    go [] = ']' : rest
    go (x : xs) = ',' : element x (go xs)

-- | 'showsPrec' for the named constructor of one field, without record syntax.
showsWrapper :: Show a => String -> Int -> a -> ShowS
showsWrapper name context field = showParen (context > 10) (showString name . showChar ' ' . showsPrec 11 field)

-- | The character as it is written in a literal, in printable ASCII.
showLitChar :: Char -> ShowS
showLitChar c rest
  | c >= ' ' && c < '\DEL' = if c == '\\' then '\\' : '\\' : rest else c : rest
  | otherwise = '\\' : escape
  where
    escape :: String
    escape
      | c > '\DEL' = shows (ord c) (separatedFrom isDigit)
      | c == '\DEL' = "DEL" ++ rest
      | c == '\SO' = "SO" ++ separatedFrom (== 'H')
      | c >= '\a' && c <= '\r' = "abtnvfr" !! (ord c - ord '\a') : rest
      | otherwise = controlNames !! ord c ++ rest

    -- An empty escape keeps the next character from being read as part of this one.
    separatedFrom :: (Char -> Bool) -> String
    separatedFrom continues = case rest of
      next : _ | continues next -> '\\' : '&' : rest
      _ -> rest

-- | The names in escapes of the characters from 0 to 32.
controlNames :: [String]
controlNames =
  [ "NUL", "SOH", "STX", "ETX", "EOT", "ENQ", "ACK", "BEL", "BS", "HT", "LF", "VT", "FF", "CR", "SO", "SI"
  , "DLE", "DC1", "DC2", "DC3", "DC4", "NAK", "SYN", "ETB", "CAN", "EM", "SUB", "ESC", "FS", "GS", "RS", "US", "SP"
  ]

instance Show Char where
  showsPrec _ '\'' rest = "'\\''" ++ rest
  showsPrec _ c rest = '\'' : showLitChar c ('\'' : rest)
  showList text rest = '"' : go text
    where
      go :: String -> String
      go [] = '"' : rest
      go ('"' : cs) = '\\' : '"' : go cs
      go (c : cs) = showLitChar c (go cs)

instance Show a => Show [a] where
  showsPrec _ list = showList list

deriving instance Show Bool

instance Show () where
  showsPrec _ () rest = '(' : ')' : rest

-- | The components in parentheses, with commas between them.
showTuple :: [ShowS] -> ShowS
showTuple components = showParen True (foldr1 (\component later -> component . showChar ',' . later) components)

instance (Show a, Show b) => Show (a, b) where
  showsPrec _ (a, b) = showTuple [shows a, shows b]

instance (Show a, Show b, Show c) => Show (a, b, c) where
  showsPrec _ (a, b, c) = showTuple [shows a, shows b, shows c]

instance (Show a, Show b, Show c, Show d) => Show (a, b, c, d) where
  showsPrec _ (a, b, c, d) = showTuple [shows a, shows b, shows c, shows d]

instance (Show a, Show b, Show c, Show d, Show e) => Show (a, b, c, d, e) where
  showsPrec _ (a, b, c, d, e) = showTuple [shows a, shows b, shows c, shows d, shows e]

instance (Show a, Show b, Show c, Show d, Show e, Show f) => Show (a, b, c, d, e, f) where
  showsPrec _ (a, b, c, d, e, f) = showTuple [shows a, shows b, shows c, shows d, shows e, shows f]

instance (Show a, Show b, Show c, Show d, Show e, Show f, Show g) => Show (a, b, c, d, e, f, g) where
  showsPrec _ (a, b, c, d, e, f, g) = showTuple [shows a, shows b, shows c, shows d, shows e, shows f, shows g]

instance (Show a, Show b, Show c, Show d, Show e, Show f, Show g, Show h) => Show (a, b, c, d, e, f, g, h) where
  showsPrec _ (a, b, c, d, e, f, g, h) =
    showTuple [shows a, shows b, shows c, shows d, shows e, shows f, shows g, shows h]

instance (Show a, Show b, Show c, Show d, Show e, Show f, Show g, Show h, Show i)
    => Show (a, b, c, d, e, f, g, h, i) where
  showsPrec _ (a, b, c, d, e, f, g, h, i) =
    showTuple [shows a, shows b, shows c, shows d, shows e, shows f, shows g, shows h, shows i]

instance (Show a, Show b, Show c, Show d, Show e, Show f, Show g, Show h, Show i, Show j)
    => Show (a, b, c, d, e, f, g, h, i, j) where
  showsPrec _ (a, b, c, d, e, f, g, h, i, j) =
    showTuple [shows a, shows b, shows c, shows d, shows e, shows f, shows g, shows h, shows i, shows j]

instance (Show a, Show b, Show c, Show d, Show e, Show f, Show g, Show h, Show i, Show j, Show k)
    => Show (a, b, c, d, e, f, g, h, i, j, k) where
  showsPrec _ (a, b, c, d, e, f, g, h, i, j, k) =
    showTuple [shows a, shows b, shows c, shows d, shows e, shows f, shows g, shows h, shows i, shows j, shows k]

instance (Show a, Show b, Show c, Show d, Show e, Show f, Show g, Show h, Show i, Show j, Show k, Show l)
    => Show (a, b, c, d, e, f, g, h, i, j, k, l) where
  showsPrec _ (a, b, c, d, e, f, g, h, i, j, k, l) =
    showTuple [shows a, shows b, shows c, shows d, shows e, shows f, shows g, shows h, shows i, shows j, shows k,
      shows l]

instance (Show a, Show b, Show c, Show d, Show e, Show f, Show g, Show h, Show i, Show j, Show k, Show l, Show m)
    => Show (a, b, c, d, e, f, g, h, i, j, k, l, m) where
  showsPrec _ (a, b, c, d, e, f, g, h, i, j, k, l, m) =
    showTuple [shows a, shows b, shows c, shows d, shows e, shows f, shows g, shows h, shows i, shows j, shows k,
      shows l, shows m]

instance (Show a, Show b, Show c, Show d, Show e, Show f, Show g, Show h, Show i, Show j, Show k, Show l, Show m,
    Show n)
    => Show (a, b, c, d, e, f, g, h, i, j, k, l, m, n) where
  showsPrec _ (a, b, c, d, e, f, g, h, i, j, k, l, m, n) =
    showTuple [shows a, shows b, shows c, shows d, shows e, shows f, shows g, shows h, shows i, shows j, shows k,
      shows l, shows m, shows n]

instance (Show a, Show b, Show c, Show d, Show e, Show f, Show g, Show h, Show i, Show j, Show k, Show l, Show m,
    Show n, Show o)
    => Show (a, b, c, d, e, f, g, h, i, j, k, l, m, n, o) where
  showsPrec _ (a, b, c, d, e, f, g, h, i, j, k, l, m, n, o) =
    showTuple [shows a, shows b, shows c, shows d, shows e, shows f, shows g, shows h, shows i, shows j, shows k,
      shows l, shows m, shows n, shows o]
