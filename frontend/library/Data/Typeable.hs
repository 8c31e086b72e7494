{-# LANGUAGE PolyKinds #-}

-- | Types as values, and casts that compare them.
module Data.Typeable
  ( Typeable, TypeRep, TyCon, typeOf, typeRep, (:~:) (..), Proxy (..), cast, eqT, gcast, gcast1, gcast2
  , typeOf1, typeOf2, typeOf3, showsTypeRep, rnfTypeRep, splitTyConApp, typeRepTyCon, typeRepArgs, tyConName, rnfTyCon
  , mkFunTy, funResultTy
  ) where

import Control.DeepSeq
import Data.Char (isAlpha)
import Data.List (intersperse)
import Data.Proxy
import Data.Type.Equality
import Internal.Primitive (unsafeCoerce)
import Internal.Typeable

-- | A type constructor, without its arguments.
data TyCon = TyCon !Int String
  deriving (Eq, Ord)

instance Show TyCon where
  showsPrec _ = showString . tyConName

instance Ord TypeRep where
  compare x y = compare (splitTyConApp x) (splitTyConApp y)

instance Show TypeRep where
  showsPrec precedence whole = case splitTyConApp whole of
    (TyCon _ "[]", [element]) -> showChar '[' . shows element . showChar ']'
    (TyCon _ name@('(' : ',' : _), parts)
      | length parts == length name - 1 -> showParen True (foldr (.) id (intersperse (showChar ',') (map (showsPrec 9) parts)))
    (TyCon _ "->", [from, to]) -> showParen (precedence > 8) (showsPrec 9 from . showString " -> " . showsPrec 8 to)
    (constructor, []) -> prefix constructor
    (constructor, parts) ->
      showParen (precedence > 9) (prefix constructor . foldr (\part rest -> showChar ' ' . showsPrec 10 part . rest) id parts)
    where
      prefix :: TyCon -> ShowS
      prefix constructor = showParen (isOperator (tyConName constructor)) (shows constructor)

      isOperator :: String -> Bool
      isOperator name = not (any (\first -> isAlpha first || first `elem` "([*") (take 1 name))

instance NFData TypeRep where
  rnf = rnfTypeRep

-- | The type that the argument stands for.
typeRep :: forall proxy a. Typeable a => proxy a -> TypeRep
typeRep _ = case typeRepOf @a of TypeRepOf description -> description

-- | The type of a value, which is not evaluated.
typeOf :: forall a. Typeable a => a -> TypeRep
typeOf _ = typeRep (Proxy @a)

-- | The type of a value, without its last argument.
typeOf1 :: forall t a. Typeable t => t a -> TypeRep
typeOf1 _ = typeRep (Proxy @t)

-- | The type of a value, without its last two arguments.
typeOf2 :: forall t a b. Typeable t => t a b -> TypeRep
typeOf2 _ = typeRep (Proxy @t)

-- | The type of a value, without its last three arguments.
typeOf3 :: forall t a b c. Typeable t => t a b c -> TypeRep
typeOf3 _ = typeRep (Proxy @t)

-- | A proof, if the two types are the same.
eqT :: forall a b. (Typeable a, Typeable b) => Maybe (a :~: b)
eqT = if typeRep (Proxy @a) == typeRep (Proxy @b) then Just (unsafeCoerce Refl) else Nothing

-- | 'cast' under a type constructor.
gcast :: forall a b c. (Typeable a, Typeable b) => c a -> Maybe (c b)
gcast x = fmap (\Refl -> x) (eqT @a @b)

-- | 'gcast' for a constructor of one argument.
gcast1 :: forall c t u a. (Typeable t, Typeable u) => c (t a) -> Maybe (c (u a))
gcast1 x = fmap (\Refl -> x) (eqT @t @u)

-- | 'gcast' for a constructor of two arguments.
gcast2 :: forall c t u a b. (Typeable t, Typeable u) => c (t a b) -> Maybe (c (u a b))
gcast2 x = fmap (\Refl -> x) (eqT @t @u)

-- | 'shows' for a type.
showsTypeRep :: TypeRep -> ShowS
showsTypeRep = shows

-- | Evaluates all of a type.
rnfTypeRep :: TypeRep -> ()
rnfTypeRep whole = case splitTyConApp whole of (constructor, parts) -> rnfTyCon constructor `seq` rnf parts

-- | Evaluates all of a type constructor.
rnfTyCon :: TyCon -> ()
rnfTyCon (TyCon _ name) = rnf name

-- | The constructor of a type, and its arguments.
splitTyConApp :: TypeRep -> (TyCon, [TypeRep])
splitTyConApp = go []
  where
    go :: [TypeRep] -> TypeRep -> (TyCon, [TypeRep])
    go parts (TypeConstructor number name) = (TyCon number name, parts)
    go parts (TypeApplication function part) = go (part : parts) function

-- | The constructor of a type.
typeRepTyCon :: TypeRep -> TyCon
typeRepTyCon = fst . splitTyConApp

-- | The arguments of a type.
typeRepArgs :: TypeRep -> [TypeRep]
typeRepArgs = snd . splitTyConApp

-- | The name of a type constructor, without its module.
tyConName :: TyCon -> String
tyConName (TyCon _ name) = if name == "->" then "FUN" else name

-- | The type of the functions from one type to another.
mkFunTy :: TypeRep -> TypeRep -> TypeRep
mkFunTy from to = typeRep (Proxy @(->)) `TypeApplication` from `TypeApplication` to

-- | The result of a function of the first type, if it takes an argument of the second.
funResultTy :: TypeRep -> TypeRep -> Maybe TypeRep
funResultTy function argument = case typeRepArgs function of
  [_, result] | function == mkFunTy argument result -> Just result
  _ -> Nothing
