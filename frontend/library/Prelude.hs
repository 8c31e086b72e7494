-- | What every module has in scope without asking.
module Prelude
  ( -- Basic types
    Bool (..), (&&), (||), not, otherwise, Maybe (..), maybe, Either (..), either, Ordering (..), Char, String
  , fst, snd, curry, uncurry, Eq (..), Ord (..)
    -- Numbers and enumerations
  , Int, Float, Double, module Internal.Numbers
    -- Monoids, monads, folds and traversals
  , Semigroup ((<>)), Monoid (..), Functor (..), (<$>), Applicative (pure, (<*>), (*>), (<*))
  , Monad (..), MonadFail (..), mapM_, sequence_, (=<<)
  , Foldable (elem, foldMap, foldr, foldl, foldr1, foldl1, maximum, minimum, product, sum, null, length)
  , Traversable (..)
    -- Functions and failure
  , id, const, (.), flip, ($), until, asTypeOf, error, errorWithoutStackTrace, undefined, seq, ($!)
    -- Lists
  , map, (++), filter, head, last, tail, init, (!!), reverse, and, or, any, all, concat, concatMap
  , scanl, scanl1, scanr, scanr1, iterate, repeat, replicate, cycle
  , take, drop, takeWhile, dropWhile, span, break, splitAt, notElem, lookup
  , zip, zip3, zipWith, zipWith3, unzip, unzip3, lines, words, unlines, unwords
    -- Values as text
  , ShowS, Show (..), shows, showChar, showString, showParen
  , ReadS, Read (readsPrec, readList), reads, readParen, read, lex
    -- Input and output
  , IO, putChar, putStr, putStrLn, print, getChar, getLine, getContents, interact
  , FilePath, readFile, writeFile, appendFile, readIO, readLn, IOError, ioError, userError
  ) where

import Control.Monad ((=<<))
import Data.Either
import Data.Foldable
import Data.Function
import Data.Functor ((<$>))
import Data.Maybe
import Data.Traversable
import Data.Tuple
import Internal.Classes
import Internal.Exception (error, errorWithoutStackTrace, undefined)
import Internal.List
import Internal.Monad
import Internal.Monoid
import Internal.Numbers
import Internal.Primitive (Bool (..), Char, Double, Float, IO, Int, String, seq)
import Internal.Read
import Internal.ReadP (ReadS)
import Internal.Show
import System.IO
import System.IO.Error (IOError, ioError, userError)
import Text.Read (read, reads)

infixr 0 $!

-- | Application that evaluates the argument first.
($!) :: (a -> b) -> a -> b
f $! x = x `seq` f x

-- | Applies the function until the value passes the test.
until :: forall a. (a -> Bool) -> (a -> a) -> a -> a
until done step start = go start
  where
    go :: a -> a
    go x = if done x then x else go (step x)

-- | The first argument, at the type of the second.
asTypeOf :: a -> a -> a
asTypeOf x _ = x
