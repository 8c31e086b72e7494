-- | Structures with elements of two types, either of which can be mapped over.
module Data.Bifunctor (Bifunctor (..)) where

import Data.Functor.Const

-- | Types that are functors in both their parameters. An instance defines 'bimap', or 'first' and 'second'.
class Bifunctor p where
  -- | Applies a function to the elements of each type.
  bimap :: (a -> b) -> (c -> d) -> p a c -> p b d
  bimap onFirst onSecond structure = first onFirst (second onSecond structure)

  -- | Applies the function to the elements of the first type.
  first :: (a -> b) -> p a c -> p b c
  first f structure = bimap f id structure

  -- | Applies the function to the elements of the second type.
  second :: (b -> c) -> p a b -> p a c
  second f structure = bimap id f structure

instance Bifunctor Either where
  bimap f g choice = either (Left . f) (Right . g) choice

instance Bifunctor Const where
  bimap f _ constant = Const (f (getConst constant))

instance Bifunctor (,) where
  bimap f g ~(a, b) = (f a, g b)

instance Bifunctor ((,,) u) where
  bimap f g ~(u, a, b) = (u, f a, g b)

instance Bifunctor ((,,,) u v) where
  bimap f g ~(u, v, a, b) = (u, v, f a, g b)

instance Bifunctor ((,,,,) u v w) where
  bimap f g ~(u, v, w, a, b) = (u, v, w, f a, g b)

instance Bifunctor ((,,,,,) u v w x) where
  bimap f g ~(u, v, w, x, a, b) = (u, v, w, x, f a, g b)

instance Bifunctor ((,,,,,,) u v w x y) where
  bimap f g ~(u, v, w, x, y, a, b) = (u, v, w, x, y, f a, g b)
