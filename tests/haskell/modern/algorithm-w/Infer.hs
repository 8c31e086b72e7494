{-# LANGUAGE ConstraintKinds, FlexibleContexts, LambdaCase #-}
-- | Constraint generation and solving.
module Infer (Expr (..), Env, TypeError (..), inferTop) where

import Control.Monad.Except
import Control.Monad.RWS
import qualified Data.Map as Map
import qualified Data.Set as Set
import Data.String

import Type

data Expr
  = Var String | Int Integer | Expr :@ Expr | Lam String Expr
  | Let String Expr Expr | If Expr Expr Expr

infixl 9 :@

instance IsString Expr where
  fromString = Var

instance Num Expr where
  fromInteger = Int
  a + b = Var "+" :@ a :@ b
  a - b = Var "-" :@ a :@ b
  a * b = Var "*" :@ a :@ b

type Env = Map.Map String Scheme

data TypeError = Mismatch Type Type | Infinite TVar Type | NotInScope String | Within String TypeError

type Constraint = (Type, Type)

type MonadInfer m = (MonadRWS Env [Constraint] [TVar] m, MonadError TypeError m)

fresh :: MonadState [TVar] m => m Type
fresh = gets (TVar . head) <* modify tail

(===) :: MonadWriter [Constraint] m => Type -> Type -> m ()
a === b = tell [(a, b)]
infix 4 ===

infer :: MonadInfer m => Expr -> m Type
infer = \case
  Int _ -> pure TInt
  Var x -> asks (Map.lookup x) >>= \case
    Nothing -> throwError (NotInScope x)
    Just (Forall vs t) -> (\ts -> apply (vs |-> ts) t) <$> traverse (const fresh) vs
  f :@ a -> do
    (tf, ta, r) <- (,,) <$> infer f <*> infer a <*> fresh
    r <$ (tf === ta :-> r)
  Lam x e -> do
    a <- fresh
    (a :->) <$> local (Map.insert x (Forall [] a)) (infer e)
  If c t e -> do
    infer c >>= (=== TBool)
    a <- infer t
    infer e >>= (a ===)
    pure a
  Let x e body -> do
    a <- fresh
    (t, cs) <- listen $ do
      t <- local (Map.insert x (Forall [] a)) (infer e)
      t <$ (t === a)
    s <- liftEither (runExcept (withExcept (Within x) (solve cs)))
    env <- asks (apply s)
    local (const (Map.insert x (generalise env (apply s t)) env)) (infer body)

generalise :: Env -> Type -> Scheme
generalise env t = Forall (Set.toList (ftv t Set.\\ ftv env)) t

solve :: [Constraint] -> Except TypeError Subst
solve = foldM (\s (a, b) -> (<> s) <$> unify (apply s a) (apply s b)) mempty
  where
    unify a b | a == b = pure mempty
    unify (TVar v) t
      | v `Set.member` ftv t = throwError (Infinite v t)
      | otherwise = pure ([v] |-> [t])
    unify t v@TVar{} = unify v t
    unify (TCon c as) (TCon d bs) | c == d = solve (zip as bs)
    unify a b = throwError (Mismatch a b)

inferTop :: Env -> Expr -> Either TypeError Scheme
inferTop env e = runExcept $ do
  (t, cs) <- evalRWST (infer e) env (TV <$> ([1 ..] >>= flip replicateM ['a' .. 'o']))
  s <- solve cs
  pure (generalise Map.empty (apply s t))
