{-# LANGUAGE PolyKinds #-}

-- | Two functors side by side.
module Data.Functor.Product (Product (..)) where

import Control.Monad.Fix (MonadFix (..))
import Control.Monad.Zip (MonadZip (..))
import Data.Functor.Classes
import Data.Functor.Contravariant (Contravariant (..))
import Internal.DeepSeq
import Internal.Monad
import Text.Read (Read (..), readListPrecDefault)

-- | Both an @f@ and a @g@, with elements of one type.
data Product f g a = Pair (f a) (g a)
  deriving (Functor, Traversable)

leftPart :: Product f g a -> f a
leftPart (Pair left _) = left

rightPart :: Product f g a -> g a
rightPart (Pair _ right) = right

instance (Foldable f, Foldable g) => Foldable (Product f g) where
  foldMap f (Pair left right) = mappend (foldMap f left) (foldMap f right)

instance (Applicative f, Applicative g) => Applicative (Product f g) where
  pure a = Pair (pure a) (pure a)
  Pair left right <*> Pair left' right' = Pair (left <*> left') (right <*> right')
  liftA2 f (Pair left right) (Pair left' right') = Pair (liftA2 f left left') (liftA2 f right right')

instance (Alternative f, Alternative g) => Alternative (Product f g) where
  empty = Pair empty empty
  Pair left right <|> Pair left' right' = Pair (left <|> left') (right <|> right')

instance (Monad f, Monad g) => Monad (Product f g) where
  Pair left right >>= next = Pair (left >>= leftPart . next) (right >>= rightPart . next)

instance (MonadPlus f, MonadPlus g) => MonadPlus (Product f g) where
  mzero = Pair mzero mzero
  mplus (Pair left right) (Pair left' right') = Pair (mplus left left') (mplus right right')

instance (MonadFix f, MonadFix g) => MonadFix (Product f g) where
  mfix f = Pair (mfix (leftPart . f)) (mfix (rightPart . f))

instance (MonadZip f, MonadZip g) => MonadZip (Product f g) where
  mzipWith f (Pair left right) (Pair left' right') = Pair (mzipWith f left left') (mzipWith f right right')

instance (Contravariant f, Contravariant g) => Contravariant (Product f g) where
  contramap f (Pair left right) = Pair (contramap f left) (contramap f right)

instance (Eq1 f, Eq1 g) => Eq1 (Product f g) where
  liftEq same (Pair left right) (Pair left' right') = liftEq same left left' && liftEq same right right'

instance (Ord1 f, Ord1 g) => Ord1 (Product f g) where
  liftCompare order (Pair left right) (Pair left' right') =
    liftCompare order left left' <> liftCompare order right right'

instance (Show1 f, Show1 g) => Show1 (Product f g) where
  liftShowsPrec element list context (Pair left right) =
    showsBinaryWith (liftShowsPrec element list) (liftShowsPrec element list) "Pair" context left right

instance (Read1 f, Read1 g) => Read1 (Product f g) where
  liftReadPrec element list =
    readData (readBinaryWith (liftReadPrec element list) (liftReadPrec element list) "Pair" Pair)
  liftReadListPrec = liftReadListPrecDefault

instance (NFData1 f, NFData1 g) => NFData1 (Product f g) where
  liftRnf element (Pair left right) = liftRnf element left `seq` liftRnf element right

instance (Eq1 f, Eq1 g, Eq a) => Eq (Product f g a) where
  (==) = eq1

instance (Ord1 f, Ord1 g, Ord a) => Ord (Product f g a) where
  compare = compare1

instance (Show1 f, Show1 g, Show a) => Show (Product f g a) where
  showsPrec = showsPrec1

instance (Read1 f, Read1 g, Read a) => Read (Product f g a) where
  readPrec = readPrec1
  readListPrec = readListPrecDefault

instance (NFData1 f, NFData1 g, NFData a) => NFData (Product f g a) where
  rnf = rnf1
