{-# LANGUAGE PolyKinds #-}

-- | A choice between two functors.
module Data.Functor.Sum (Sum (..)) where

import Data.Functor.Classes
import Data.Functor.Contravariant (Contravariant (..))
import Internal.DeepSeq
import Internal.Monad
import Text.Read (Read (..), readListPrecDefault)

-- | Either an @f@ or a @g@, with elements of one type.
data Sum f g a = InL (f a) | InR (g a)
  deriving (Functor, Foldable, Traversable)

toEither :: Sum f g a -> Either (f a) (g a)
toEither (InL left) = Left left
toEither (InR right) = Right right

instance (Contravariant f, Contravariant g) => Contravariant (Sum f g) where
  contramap f = either (InL . contramap f) (InR . contramap f) . toEither

instance (Eq1 f, Eq1 g) => Eq1 (Sum f g) where
  liftEq same one other = liftEq2 (liftEq same) (liftEq same) (toEither one) (toEither other)

instance (Ord1 f, Ord1 g) => Ord1 (Sum f g) where
  liftCompare order one other = liftCompare2 (liftCompare order) (liftCompare order) (toEither one) (toEither other)

instance (Show1 f, Show1 g) => Show1 (Sum f g) where
  liftShowsPrec element list context = \case
    InL left -> showsUnaryWith (liftShowsPrec element list) "InL" context left
    InR right -> showsUnaryWith (liftShowsPrec element list) "InR" context right

instance (Read1 f, Read1 g) => Read1 (Sum f g) where
  liftReadPrec element list = readData $
    readUnaryWith (liftReadPrec element list) "InL" InL <|> readUnaryWith (liftReadPrec element list) "InR" InR
  liftReadListPrec = liftReadListPrecDefault

instance (NFData1 f, NFData1 g) => NFData1 (Sum f g) where
  liftRnf element = either (liftRnf element) (liftRnf element) . toEither

instance (Eq1 f, Eq1 g, Eq a) => Eq (Sum f g a) where
  (==) = eq1

instance (Ord1 f, Ord1 g, Ord a) => Ord (Sum f g a) where
  compare = compare1

instance (Show1 f, Show1 g, Show a) => Show (Sum f g a) where
  showsPrec = showsPrec1

instance (Read1 f, Read1 g, Read a) => Read (Sum f g a) where
  readPrec = readPrec1
  readListPrec = readListPrecDefault

instance (NFData1 f, NFData1 g, NFData a) => NFData (Sum f g a) where
  rnf = rnf1
