{-# LANGUAGE PolyKinds #-}

-- | The constraints that only the compiler solves.
module Internal.Equality (type (~), Coercible, coerce, Holds, (:~:) (..)) where

import Data.Kind

infix 4 ~, :~:

-- | The two types are the same.
class (a :: k) ~ (b :: k)

-- | The two types differ only by newtypes.
class Coercible (a :: k) (b :: k)

-- | Stands for a constraint that does not start with a class.
class Holds (c :: Constraint)

-- | Changes the type of a value to one with the same representation, at no cost.
foreign import stg coerce :: Coercible a b => a -> b

-- | A proof that two types are the same, which a match brings into scope.
data a :~: b where
  Refl :: a :~: a
