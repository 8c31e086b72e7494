-- | The instances of the standard classes for sequences.
module Internal.Sequence.Instances () where

import Control.Applicative (Alternative ((<|>)), Applicative (..))
import qualified Control.Applicative as Alternative (Alternative (empty))
import Control.DeepSeq (NFData (..))
import Control.Monad (MonadPlus)
import Control.Monad.Fix (MonadFix (..), fix)
import Control.Monad.Zip (MonadZip (..))
import Data.Foldable (Foldable (..))
import Data.Functor.Classes
import Data.String (IsString (..))
import Internal.Monoid (Semigroup (..))
import Internal.Read (expectIdent)
import Internal.Sequence.Build
import Internal.Sequence.Index (index)
import Internal.Sequence.Split ((><))
import Internal.Sequence.Tree
import Internal.Sequence.Walk
import Prelude hiding (replicate, unzip, zipWith)
import Text.Read (Read (..), parens, prec, readListPrecDefault)

instance Eq a => Eq (Seq a) where
  left == right = size left == size right && elements left == elements right

instance Ord a => Ord (Seq a) where
  compare left right = compare (elements left) (elements right)

instance Show a => Show (Seq a) where
  showsPrec precedence items = showParen (precedence > 10) (showString "fromList " . shows (elements items))

instance Read a => Read (Seq a) where
  readPrec = parens (prec 10 (expectIdent "fromList" >> fmap fromList readPrec))
  readListPrec = readListPrecDefault

instance Eq1 Seq where
  liftEq equal left right = size left == size right && liftEq equal (elements left) (elements right)

instance Ord1 Seq where
  liftCompare order left right = liftCompare order (elements left) (elements right)

instance Show1 Seq where
  liftShowsPrec _ showsList precedence items = showsUnaryWith (const showsList) "fromList" precedence (elements items)

instance Read1 Seq where
  liftReadPrec _ list = readData (readUnaryWith list "fromList" fromList)
  liftReadListPrec = liftReadListPrecDefault

instance a ~ Char => IsString (Seq a) where
  fromString = fromList

instance Semigroup (Seq a) where
  (<>) = (><)
  stimes count items = repeatTimes (fromIntegral count) items

instance Monoid (Seq a) where
  mempty = empty

instance Functor Seq where
  fmap = mapElements
  x <$ items = replicate (size items) x

instance Foldable Seq where
  foldMap = combine
  foldr step end items = foldr step end (elements items)
  foldr' = foldRight'
  foldl = foldLeft
  foldl' = foldLeft'
  foldr1 _ (Seq Nil) = errorWithoutStackTrace "foldr1: empty sequence"
  foldr1 step items = foldr1 step (elements items)
  foldl1 _ (Seq Nil) = errorWithoutStackTrace "foldl1: empty sequence"
  foldl1 step items = case popFirst items of Popped x rest -> foldLeft step x rest
  toList = elements
  null (Seq Nil) = True
  null _ = False
  length = size

instance Traversable Seq where
  traverse action items = traverseWithIndex (\_ x -> action x) items

instance Applicative Seq where
  pure = singleton
  liftA2 = pairings
  functions <*> items = pairings ($) functions items
  left *> right = repeatTimes (size left) right

instance Alternative Seq where
  empty = empty
  (<|>) = (><)

instance Monad Seq where
  items >>= f = foldLeft' (\done x -> done >< f x) empty items
  (>>) = (*>)

instance MonadPlus Seq

instance MonadFix Seq where
  mfix f = fromFunction (size (f strictFunction)) (\position -> fix (\x -> f x `index` position))
    where
      strictFunction = errorWithoutStackTrace "mfix for Data.Sequence.Seq applied to strict function"

instance MonadZip Seq where
  mzipWith = zipWith
  munzip = unzip

instance NFData a => NFData (Seq a) where
  rnf items = foldLeft' (\_ x -> rnf x) () items
