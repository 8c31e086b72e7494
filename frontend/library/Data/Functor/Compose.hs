{-# LANGUAGE PolyKinds #-}

-- | One functor inside another.
module Data.Functor.Compose (Compose (..)) where

import Data.Functor.Classes
import Data.Functor.Contravariant (Contravariant (..))
import Internal.DeepSeq
import Internal.Monad
import Text.Read (Read (..), readListPrecDefault)

infixr 9 `Compose`

-- | An @f@ of @g@s, whose elements are those of the @g@s.
newtype Compose f g a = Compose {getCompose :: f (g a)}

instance (Functor f, Functor g) => Functor (Compose f g) where
  fmap f (Compose outer) = Compose (fmap (fmap f) outer)
  value <$ Compose outer = Compose (fmap (value <$) outer)

instance (Foldable f, Foldable g) => Foldable (Compose f g) where
  foldMap f (Compose outer) = foldMap (foldMap f) outer

instance (Traversable f, Traversable g) => Traversable (Compose f g) where
  traverse action (Compose outer) = fmap Compose (traverse (traverse action) outer)

instance (Applicative f, Applicative g) => Applicative (Compose f g) where
  pure a = Compose (pure (pure a))
  Compose function <*> Compose argument = Compose (liftA2 (<*>) function argument)
  liftA2 combine (Compose first) (Compose second) = Compose (liftA2 (liftA2 combine) first second)

instance (Alternative f, Applicative g) => Alternative (Compose f g) where
  empty = Compose empty
  Compose first <|> Compose second = Compose (first <|> second)

instance (Functor f, Contravariant g) => Contravariant (Compose f g) where
  contramap f (Compose outer) = Compose (fmap (contramap f) outer)

instance (Eq1 f, Eq1 g) => Eq1 (Compose f g) where
  liftEq same (Compose left) (Compose right) = liftEq (liftEq same) left right

instance (Ord1 f, Ord1 g) => Ord1 (Compose f g) where
  liftCompare order (Compose left) (Compose right) = liftCompare (liftCompare order) left right

instance (Show1 f, Show1 g) => Show1 (Compose f g) where
  liftShowsPrec element list context (Compose outer) =
    showsUnaryWith (liftShowsPrec (liftShowsPrec element list) (liftShowList element list)) "Compose" context outer

instance (Read1 f, Read1 g) => Read1 (Compose f g) where
  liftReadPrec element list = readData (readUnaryWith outer "Compose" Compose)
    where
      outer = liftReadPrec (liftReadPrec element list) (liftReadListPrec element list)
  liftReadListPrec = liftReadListPrecDefault

instance (NFData1 f, NFData1 g) => NFData1 (Compose f g) where
  liftRnf element (Compose outer) = liftRnf (liftRnf element) outer

instance (Eq1 f, Eq1 g, Eq a) => Eq (Compose f g a) where
  (==) = eq1

instance (Ord1 f, Ord1 g, Ord a) => Ord (Compose f g a) where
  compare = compare1

instance (Show1 f, Show1 g, Show a) => Show (Compose f g a) where
  showsPrec = showsPrec1

instance (Read1 f, Read1 g, Read a) => Read (Compose f g a) where
  readPrec = readPrec1
  readListPrec = readListPrecDefault

instance (NFData1 f, NFData1 g, NFData a) => NFData (Compose f g a) where
  rnf = rnf1
