{-# LANGUAGE DerivingVia, GeneralizedNewtypeDeriving, LambdaCase, NoImplicitPrelude, StandaloneDeriving #-}
-- | Semirings with a closure operation, and some that matter for graphs.
module Algebra.Semiring where

import qualified Data.Set as Set
import qualified Prelude as P

import Preface

infixl 6 +
infixl 7 *

class Semiring a where
  zero, one :: a
  (+), (*) :: a -> a -> a

-- | @'star' a = 'one' + a * 'star' a@
class Semiring a => Closed a where
  star :: a -> a
  star _ = one

sum, product :: (Foldable f, Semiring a) => f a -> a
sum = foldl' (+) zero
product = foldl' (*) one

{-# DEPRECATED total "Use sum" #-}
total :: Semiring a => [a] -> a
total = sum

newtype Numeric a = Numeric a deriving newtype P.Num

instance P.Num a => Semiring (Numeric a) where
  zero = 0
  one = 1
  (+) = (P.+)
  (*) = (P.*)

deriving via Numeric Int instance Semiring Int
deriving via Numeric Natural instance Semiring Natural

instance Semiring Bool where
  zero = False
  one = True
  (+) = (||)
  (*) = (&&)

instance Closed Bool

data Tropical a = Finite !a | Infinity deriving stock (Eq, Ord)

instance Show a => Show (Tropical a) where
  show = \case Finite a -> show a; Infinity -> "-"

instance (Ord a, Semiring a) => Semiring (Tropical a) where
  zero = Infinity
  one = Finite zero
  (+) = min
  Finite a * Finite b = Finite (a + b)
  _ * _ = Infinity

instance (Ord a, Semiring a) => Closed (Tropical a)

-- | The best cost, with every route that achieves it.
data Best c = Best (Tropical c) (Set String) deriving stock Show

instance (Ord c, Semiring c) => Semiring (Best c) where
  zero = Best zero mempty
  one = Best one (Set.singleton "")
  x@(Best a p) + y@(Best b q) = case compare a b of { LT -> x; GT -> y; EQ -> Best a (p <> q) }
  Best a p * Best b q = Best (a * b) (Set.map (uncurry (<>)) (Set.cartesianProduct p q))

instance (Ord c, Semiring c) => Closed (Best c)
