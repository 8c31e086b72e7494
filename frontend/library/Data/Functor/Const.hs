{-# LANGUAGE PolyKinds #-}

-- | The functor that has no elements.
module Data.Functor.Const (Const (..)) where

import Data.Bits (Bits, FiniteBits)
import Data.Ix (Ix)
import Internal.Read (Read (..), readWrapper)
import Internal.Show (showsWrapper)

-- | A value of the first type, which mapping leaves alone.
newtype Const a b = Const {getConst :: a}
  deriving
    ( Eq, Ord, Enum, Bounded, Ix, Semigroup, Monoid, Num, Real, Integral, Fractional, Floating, RealFrac, RealFloat
    , Bits, FiniteBits
    )

instance Show a => Show (Const a b) where
  showsPrec context (Const a) = showsWrapper "Const" context a

instance Read a => Read (Const a b) where
  readPrec = readWrapper "Const" Const

instance Functor (Const m) where
  fmap _ (Const m) = Const m

instance Monoid m => Applicative (Const m) where
  pure _ = Const mempty
  Const m <*> Const n = Const (mappend m n)

instance Foldable (Const m) where
  foldMap _ _ = mempty

instance Traversable (Const m) where
  traverse _ (Const m) = pure (Const m)
