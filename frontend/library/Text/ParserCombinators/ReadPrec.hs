-- | Parsers that know the precedence of their context.
module Text.ParserCombinators.ReadPrec
  ( ReadPrec, Prec, minPrec, lift, prec, step, reset, get, look, (+++), (<++), pfail, choice
  , readPrec_to_P, readP_to_Prec, readPrec_to_S, readS_to_Prec
  ) where

import Internal.Monad
import Internal.ReadP (ReadP, readP_to_S, readS_to_P)
import qualified Internal.ReadP as ReadP

infixr 5 +++, <++

-- | A parser for each precedence.
newtype ReadPrec a = ReadPrec (Prec -> ReadP a)

-- | A precedence, from 0 to 11.
type Prec = Int

instance Functor ReadPrec where
  fmap f parser = ReadPrec (\context -> fmap f (readPrec_to_P parser context))

instance Applicative ReadPrec where
  pure a = lift (pure a)
  function <*> argument = function >>= \f -> fmap f argument
  first *> second = first >> second

instance Monad ReadPrec where
  first >>= second = ReadPrec (\context -> readPrec_to_P first context >>= \a -> readPrec_to_P (second a) context)

instance MonadFail ReadPrec where
  fail _ = pfail

instance Alternative ReadPrec where
  empty = pfail
  (<|>) = (+++)

instance MonadPlus ReadPrec

-- | The precedence of a context in which nothing needs parentheses.
minPrec :: Prec
minPrec = 0

-- | A parser that ignores the precedence.
lift :: ReadP a -> ReadPrec a
lift parser = ReadPrec (\_ -> parser)

-- | Runs the parser at the given precedence, unless that of the context is higher.
prec :: Prec -> ReadPrec a -> ReadPrec a
prec level parser = ReadPrec (\context -> if context > level then ReadP.pfail else readPrec_to_P parser level)

-- | Runs the parser at the next higher precedence.
step :: ReadPrec a -> ReadPrec a
step parser = ReadPrec (\context -> readPrec_to_P parser (context + 1))

-- | Runs the parser at the lowest precedence.
reset :: ReadPrec a -> ReadPrec a
reset parser = ReadPrec (\_ -> readPrec_to_P parser minPrec)

-- | Consumes the next character.
get :: ReadPrec Char
get = lift ReadP.get

-- | The rest of the input, which stays unconsumed.
look :: ReadPrec String
look = lift ReadP.look

-- | The results of both parsers.
(+++) :: ReadPrec a -> ReadPrec a -> ReadPrec a
left +++ right = ReadPrec (\context -> readPrec_to_P left context ReadP.+++ readPrec_to_P right context)

-- | The results of the left parser, or of the right one if the left has none.
(<++) :: ReadPrec a -> ReadPrec a -> ReadPrec a
left <++ right = ReadPrec (\context -> readPrec_to_P left context ReadP.<++ readPrec_to_P right context)

-- | The parser with no result.
pfail :: ReadPrec a
pfail = lift ReadP.pfail

-- | The results of all the parsers.
choice :: [ReadPrec a] -> ReadPrec a
choice parsers = foldr (+++) pfail parsers

-- | The parser at a precedence.
readPrec_to_P :: ReadPrec a -> Int -> ReadP a
readPrec_to_P (ReadPrec parser) = parser

-- | The parser made of one for each precedence.
readP_to_Prec :: (Int -> ReadP a) -> ReadPrec a
readP_to_Prec = ReadPrec

-- | Runs the parser at a precedence.
readPrec_to_S :: ReadPrec a -> Int -> ReadS a
readPrec_to_S parser context = readP_to_S (readPrec_to_P parser context)

-- | A function like 'readsPrec' as a parser.
readS_to_Prec :: (Int -> ReadS a) -> ReadPrec a
readS_to_Prec function = ReadPrec (\context -> readS_to_P (function context))
