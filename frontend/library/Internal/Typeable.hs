{-# LANGUAGE PolyKinds #-}

-- | Types as values, so that a handler can tell which exception it has.
module Internal.Typeable (Typeable (..), TypeRepOf (..), TypeRep (..), cast) where

import Internal.Primitive (unsafeCoerce)

-- | The compiler makes an instance for every type.
class Typeable a where
  typeRepOf :: TypeRepOf a

-- | The description of the type @a@.
newtype TypeRepOf (a :: k) = TypeRepOf TypeRep

-- | The description of some type. The number tells constructors apart, which may have the same name.
data TypeRep = TypeConstructor !Int String | TypeApplication TypeRep TypeRep

instance Eq TypeRep where
  (==) = sameType

foreign import prim "==#" sameNumber :: Int -> Int -> Bool

sameType :: TypeRep -> TypeRep -> Bool
sameType (TypeConstructor m _) (TypeConstructor n _) = sameNumber m n
sameType (TypeApplication f x) (TypeApplication g y) = sameType f g && sameType x y
sameType _ _ = False

-- | The value, if the two types are the same.
cast :: forall a b. (Typeable a, Typeable b) => a -> Maybe b
cast x = case (typeRepOf :: TypeRepOf a, typeRepOf :: TypeRepOf b) of
  (TypeRepOf from, TypeRepOf to) -> if sameType from to then Just (unsafeCoerce x) else Nothing
