{-# LANGUAGE PolyKinds #-}

-- | Proofs that two types are the same.
module Data.Type.Equality ((:~:) (..), sym, trans, castWith, gcastWith, apply, inner, outer, TestEquality (..)) where

import Internal.Equality

deriving instance Eq (a :~: b)
deriving instance Ord (a :~: b)
deriving instance Show (a :~: b)
deriving instance a ~ b => Read (a :~: b)
deriving instance a ~ b => Bounded (a :~: b)

instance a ~ b => Enum (a :~: b) where
  toEnum number = if number == 0 then Refl else errorWithoutStackTrace "Data.Type.Equality.toEnum: bad argument"
  fromEnum Refl = 0

-- | The proof the other way round.
sym :: (a :~: b) -> b :~: a
sym Refl = Refl

-- | Two proofs in a chain.
trans :: (a :~: b) -> (b :~: c) -> a :~: c
trans Refl Refl = Refl

-- | The value at the other type.
castWith :: (a :~: b) -> a -> b
castWith Refl x = x

-- | Gives the equality to a value that needs it.
gcastWith :: (a :~: b) -> (a ~ b => r) -> r
gcastWith Refl x = x

-- | Equal constructors make equal types of equal arguments.
apply :: (f :~: g) -> (a :~: b) -> f a :~: g b
apply Refl Refl = Refl

-- | Equal applications have equal arguments.
inner :: (f a :~: g b) -> a :~: b
inner Refl = Refl

-- | Equal applications have equal constructors.
outer :: (f a :~: g b) -> f :~: g
outer Refl = Refl

-- | The types whose values can tell whether their indices are the same.
class TestEquality f where
  testEquality :: f a -> f b -> Maybe (a :~: b)

instance TestEquality ((:~:) a) where
  testEquality Refl Refl = Just Refl
