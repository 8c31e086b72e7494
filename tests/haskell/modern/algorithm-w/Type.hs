{-# LANGUAGE DefaultSignatures, FlexibleInstances, GADTs, GeneralizedNewtypeDeriving #-}
{-# LANGUAGE OverloadedStrings, PatternSynonyms #-}
-- | Types, type schemes and substitutions.
module Type
  ( TVar (..), Type (.., (:->), TInt, TBool, TList, TPair), Scheme (..)
  , Subst, (|->), Types (..), ppType, ppScheme
  ) where

import qualified Data.Map as Map
import qualified Data.Set as Set
import Data.String
import Text.PrettyPrint (Doc, (<+>))
import qualified Text.PrettyPrint as PP

newtype TVar = TV String deriving (Eq, Ord, Show, IsString)

data Type = TVar TVar | TCon String [Type] deriving (Eq, Ord, Show)

instance IsString Type where
  fromString = TVar . fromString

infixr 5 :->

pattern (:->), TPair :: Type -> Type -> Type
pattern a :-> b = TCon "->" [a, b]
pattern TPair a b = TCon "," [a, b]

pattern TInt, TBool :: Type
pattern TInt = TCon "Int" []
pattern TBool = TCon "Bool" []

pattern TList :: Type -> Type
pattern TList a = TCon "[]" [a]

data Scheme = Forall [TVar] Type

newtype Subst = Subst (Map.Map TVar Type)

(|->) :: [TVar] -> [Type] -> Subst
vs |-> ts = Subst (Map.fromList (zip vs ts))

instance Semigroup Subst where
  s@(Subst a) <> Subst b = Subst (apply s b `Map.union` a)

instance Monoid Subst where
  mempty = Subst Map.empty

class Types a where
  apply :: Subst -> a -> a
  default apply :: (Functor f, Types b, a ~ f b) => Subst -> a -> a
  apply = fmap . apply

  ftv :: a -> Set.Set TVar
  default ftv :: (Foldable f, Types b, a ~ f b) => a -> Set.Set TVar
  ftv = foldMap ftv

instance Types a => Types [a]
instance Types a => Types (Map.Map k a)

instance Types Type where
  apply (Subst s) t@(TVar v) = Map.findWithDefault t v s
  apply s (TCon c ts) = TCon c (apply s ts)
  ftv (TVar v) = Set.singleton v
  ftv (TCon _ ts) = ftv ts

instance Types Scheme where
  apply (Subst s) (Forall vs t) = Forall vs (apply (Subst (s `Map.withoutKeys` Set.fromList vs)) t)
  ftv (Forall vs t) = ftv t `Set.difference` Set.fromList vs

ppType :: Type -> Doc
ppType (TVar (TV v)) = PP.text v
ppType (a@(_ :-> _) :-> b) = PP.parens (ppType a) <+> "->" <+> ppType b
ppType (a :-> b) = ppType a <+> "->" <+> ppType b
ppType (TList a) = PP.brackets (ppType a)
ppType (TPair a b) = PP.parens (ppType a <> ", " <> ppType b)
ppType (TCon c ts) = PP.hsep (PP.text c : map ppType ts)

ppScheme :: Scheme -> Doc
ppScheme (Forall [] t) = ppType t
ppScheme (Forall vs t) = "forall" <+> (PP.hsep (map ppType new) <> ".") <+> ppType (apply (vs |-> new) t)
  where new = zipWith (\_ c -> fromString [c]) vs ['p' ..]
