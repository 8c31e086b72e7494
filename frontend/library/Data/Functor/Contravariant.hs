-- | Types that consume values, so that a function on their parameter applies backwards.
module Data.Functor.Contravariant
  ( Contravariant (..), phantom, (>$<), (>$$<), ($<), Predicate (..), Comparison (..), defaultComparison
  , Equivalence (..), defaultEquivalence, comparisonEquivalence, Op (..)
  ) where

import qualified Control.Category as Category
import Data.Function (on)
import Data.Functor.Const (Const (..))
import Data.Monoid (Alt (..))
import Data.Proxy (Proxy (..))
import Internal.Monad (Applicative (..))

infixl 4 >$, $<, >$<, >$$<

-- | Consumers that can be adapted to another type of input.
class Contravariant f where
  -- | Applies the function to every input first.
  contramap :: (a' -> a) -> f a -> f a'

  -- | Replaces every input with the same value.
  (>$) :: b -> f b -> f a
  value >$ consumer = contramap (\_ -> value) consumer

-- | Changes the parameter of a type that neither holds nor consumes values of it.
phantom :: (Functor f, Contravariant f) => f a -> f b
phantom structure = () >$ (() <$ structure)

-- | '>$' with the consumer first.
($<) :: Contravariant f => f b -> b -> f a
consumer $< value = value >$ consumer

-- | 'contramap' as an operator.
(>$<) :: Contravariant f => (a -> b) -> f b -> f a
f >$< consumer = contramap f consumer

-- | 'contramap' with the consumer first.
(>$$<) :: Contravariant f => f b -> (a -> b) -> f a
consumer >$$< f = contramap f consumer

instance Contravariant (Const a) where
  contramap _ (Const a) = Const a

instance Contravariant Proxy where
  contramap _ _ = Proxy

instance Contravariant f => Contravariant (Alt f) where
  contramap f (Alt consumer) = Alt (contramap f consumer)

-- | A test. Tests combine by conjunction.
newtype Predicate a = Predicate {getPredicate :: a -> Bool}

instance Contravariant Predicate where
  contramap f (Predicate test) = Predicate (test . f)

instance Semigroup (Predicate a) where
  Predicate first <> Predicate second = Predicate (liftA2 (&&) first second)

instance Monoid (Predicate a) where
  mempty = Predicate (\_ -> True)

-- | An order. Of two that are combined, the second breaks the ties of the first.
newtype Comparison a = Comparison {getComparison :: a -> a -> Ordering}
  deriving (Semigroup, Monoid)

instance Contravariant Comparison where
  contramap f (Comparison order) = Comparison (order `on` f)

-- | The type's own order.
defaultComparison :: Ord a => Comparison a
defaultComparison = Comparison compare

-- | An equivalence relation. Relations combine by conjunction.
newtype Equivalence a = Equivalence {getEquivalence :: a -> a -> Bool}

instance Contravariant Equivalence where
  contramap f (Equivalence same) = Equivalence (same `on` f)

instance Semigroup (Equivalence a) where
  Equivalence first <> Equivalence second = Equivalence (\x y -> first x y && second x y)

instance Monoid (Equivalence a) where
  mempty = Equivalence (\_ _ -> True)

-- | The type's own equality.
defaultEquivalence :: Eq a => Equivalence a
defaultEquivalence = Equivalence (==)

-- | Relates the values that tie in the order.
comparisonEquivalence :: Comparison a -> Equivalence a
comparisonEquivalence (Comparison order) = Equivalence (\x y -> order x y == EQ)

-- | A function with its parameters of type exchanged. Arithmetic works on its results.
newtype Op a b = Op {getOp :: b -> a}
  deriving (Semigroup, Monoid)

instance Contravariant (Op a) where
  contramap f (Op function) = Op (function . f)

instance Category.Category Op where
  id = Op id
  Op earlier . Op later = Op (later . earlier)

onResult :: (a -> a) -> Op a b -> Op a b
onResult f (Op function) = Op (f . function)

onResults :: (a -> a -> a) -> Op a b -> Op a b -> Op a b
onResults combine (Op first) (Op second) = Op (liftA2 combine first second)

instance Num a => Num (Op a b) where
  (+) = onResults (+)
  (-) = onResults (-)
  (*) = onResults (*)
  abs = onResult abs
  signum = onResult signum
  fromInteger n = Op (const (fromInteger n))

instance Fractional a => Fractional (Op a b) where
  (/) = onResults (/)
  recip = onResult recip
  fromRational exact = Op (const (fromRational exact))

instance Floating a => Floating (Op a b) where
  pi = Op (const pi)
  (**) = onResults (**)
  logBase = onResults logBase
  exp = onResult exp
  log = onResult log
  sqrt = onResult sqrt
  sin = onResult sin
  cos = onResult cos
  tan = onResult tan
  asin = onResult asin
  acos = onResult acos
  atan = onResult atan
  sinh = onResult sinh
  cosh = onResult cosh
  tanh = onResult tanh
  asinh = onResult asinh
  acosh = onResult acosh
  atanh = onResult atanh
