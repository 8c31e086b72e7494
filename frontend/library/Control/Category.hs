{-# LANGUAGE PolyKinds #-}

-- | Things that compose as functions do.
module Control.Category (Category (..), (<<<), (>>>)) where

import Prelude hiding (id, (.))

import Data.Type.Equality ((:~:) (..))

infixr 9 .
infixr 1 <<<, >>>

-- | Types of morphisms, with an associative composition that has a neutral element.
class Category cat where
  -- | The morphism that changes nothing.
  id :: cat a a

  -- | Composition: the right morphism comes first.
  (.) :: cat b c -> cat a b -> cat a c

instance Category (->) where
  id = \x -> x
  later . earlier = \x -> later (earlier x)

instance Category (:~:) where
  id = Refl
  Refl . Refl = Refl

-- | Composition from right to left.
(<<<) :: Category cat => cat b c -> cat a b -> cat a c
later <<< earlier = later . earlier

-- | Composition from left to right.
(>>>) :: Category cat => cat a b -> cat b c -> cat a c
earlier >>> later = later . earlier
