-- | Applicative functors with their effects in the opposite order.
module Control.Applicative.Backwards (Backwards (..)) where

import Control.Applicative (Alternative (..), (<**>))
import Data.Functor.Classes
import Data.Functor.Contravariant (Contravariant (..))

-- | A computation of @f@ in which an argument runs before its function.
newtype Backwards f a = Backwards {forwards :: f a}
  deriving (Functor, Foldable, Traversable, Eq1, Ord1)

instance Applicative f => Applicative (Backwards f) where
  pure a = Backwards (pure a)
  Backwards function <*> Backwards argument = Backwards (argument <**> function)

instance Alternative f => Alternative (Backwards f) where
  empty = Backwards empty
  Backwards left <|> Backwards right = Backwards (left <|> right)

instance Contravariant f => Contravariant (Backwards f) where
  contramap f = Backwards . contramap f . forwards

instance Show1 f => Show1 (Backwards f) where
  liftShowsPrec element list context = showsUnaryWith (liftShowsPrec element list) "Backwards" context . forwards

instance Read1 f => Read1 (Backwards f) where
  liftReadsPrec element list = readsData (readsUnaryWith (liftReadsPrec element list) "Backwards" Backwards)

instance (Eq1 f, Eq a) => Eq (Backwards f a) where
  (==) = eq1

instance (Ord1 f, Ord a) => Ord (Backwards f a) where
  compare = compare1

instance (Show1 f, Show a) => Show (Backwards f a) where
  showsPrec = showsPrec1

instance (Read1 f, Read a) => Read (Backwards f a) where
  readsPrec = readsPrec1
