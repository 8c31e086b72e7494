-- A typed embedded language: untyped terms are checked into a GADT, simplified, and compiled to a typed stack machine.
{-# LANGUAGE EmptyCase #-}
{-# LANGUAGE GADTs #-}
{-# LANGUAGE KindSignatures #-}
{-# LANGUAGE LambdaCase #-}
{-# LANGUAGE RankNTypes #-}
{-# LANGUAGE ScopedTypeVariables #-}
{-# LANGUAGE StandaloneDeriving #-}
{-# LANGUAGE TypeOperators #-}
module Main (main) where

import Data.Foldable (for_)
import Data.Kind (Type)
import Data.Type.Equality

-- * Types

data Ty :: Type -> Type where
  TInt  :: Ty Int
  TBool :: Ty Bool
  TPair :: Ty a -> Ty b -> Ty (a, b)
  TFun  :: Ty a -> Ty b -> Ty (a -> b)

deriving instance Show (Ty a)

instance TestEquality Ty where
  testEquality TInt TInt = Just Refl
  testEquality TBool TBool = Just Refl
  testEquality (TPair a b) (TPair c d) = do
    Refl <- testEquality a c
    Refl <- testEquality b d
    return Refl
  testEquality (TFun a b) (TFun c d)
    | Just Refl <- testEquality a c, Just Refl <- testEquality b d = Just Refl
  testEquality _ _ = Nothing

showValue :: Ty a -> a -> String
showValue TInt n = show n
showValue TBool b = show b
showValue (TPair s t) (a, b) = "<" ++ showValue s a ++ ", " ++ showValue t b ++ ">"
showValue TFun{} _ = "<function>"

-- * Terms

data Idx env a where
  Z :: Idx (env, a) a
  S :: Idx env a -> Idx (env, b) a

deriving instance Show (Idx env a)

data Prim a b c where
  Add, Sub, Mul :: Prim Int Int Int
  Leq           :: Prim Int Int Bool
  Pair          :: Prim a b (a, b)

deriving instance Show (Prim a b c)
deriving instance Eq (Prim a b c)

data Exp env a where
  Lit  :: Show a => a -> Exp env a
  Var  :: Idx env a -> Exp env a
  Prim :: Prim a b c -> Exp env a -> Exp env b -> Exp env c
  Fst  :: Exp env (a, b) -> Exp env a
  If   :: { condition :: Exp env Bool, yes, no :: Exp env a } -> Exp env a
  Lam  :: Exp (env, a) b -> Exp env (a -> b)
  App  :: Exp env (a -> b) -> Exp env a -> Exp env b
  Fix  :: Exp (env, a) a -> Exp env a

deriving instance Show (Exp env a)

prim :: Prim a b c -> a -> b -> c
prim = \case { Add -> (+); Sub -> (-); Mul -> (*); Leq -> (<=); Pair -> (,) }

fetch :: Idx env a -> env -> a
fetch Z = snd
fetch (S i) = fetch i . fst

eval :: Exp env a -> env -> a
eval (Lit v) = pure v
eval (Var i) = fetch i
eval (Prim p a b) = prim p <$> eval a <*> eval b
eval (Fst p) = fst . eval p
eval (If c t e) = \env -> if eval c env then eval t env else eval e env
eval (Lam b) = curry (eval b)
eval (App f a) = eval f <*> eval a
eval (Fix b) = \env -> let v = eval b (env, v) in v

-- * Checking

data SomeTy = forall a. SomeTy (Ty a)

data Term
  = N Int | B Bool | V String | Op Char Term Term | First Term | Cond Term Term Term
  | Fn String SomeTy Term | Rec String SomeTy Term | Term `At` Term

data Ctx env where
  Nil  :: Ctx ()
  Bind :: Ctx env -> String -> Ty a -> Ctx (env, a)

data Typed f where
  (:::) :: f a -> Ty a -> Typed f

find :: String -> Ctx env -> Either String (Typed (Idx env))
find x Nil = Left ("unbound " ++ x)
find x (Bind ctx y t)
  | x == y = Right (Z ::: t)
  | otherwise = (\(i ::: s) -> S i ::: s) <$> find x ctx

against :: Ctx env -> Ty a -> Term -> Either String (Exp env a)
against ctx want term = do
  e ::: got <- check ctx term
  case testEquality want got of
    Just Refl -> Right e
    Nothing -> Left ("wanted " ++ show want ++ ", got " ++ show got)

check :: forall env. Ctx env -> Term -> Either String (Typed (Exp env))
check ctx = \case
  N n -> pure (Lit n ::: TInt)
  B b -> pure (Lit b ::: TBool)
  V x -> do { i ::: t <- find x ctx; pure (Var i ::: t) }
  Op ',' a b -> do
    x ::: s <- check ctx a
    y ::: t <- check ctx b
    pure (Prim Pair x y ::: TPair s t)
  Op '<' a b -> numeric Leq TBool a b
  Op c a b | Just p <- lookup c (zip "+-*" [Add, Sub, Mul]) -> numeric p TInt a b
           | otherwise -> Left ("no operator " ++ show c)
  First p -> check ctx p >>= \case
    e ::: TPair t _ -> pure (Fst e ::: t)
    _ -> Left "not a pair"
  Cond c a b -> do
    x ::: t <- check ctx a
    (::: t) <$> (If <$> against ctx TBool c <*> pure x <*> against ctx t b)
  Fn x (SomeTy s) b -> do
    e ::: t <- check (Bind ctx x s) b
    pure (Lam e ::: TFun s t)
  Rec x (SomeTy t) b -> (::: t) . Fix <$> against (Bind ctx x t) t b
  f `At` a -> check ctx f >>= \case
    g ::: TFun s t -> (\x -> App g x ::: t) <$> against ctx s a
    _ ::: t -> Left ("cannot apply a " ++ show t)
  where
    numeric :: Prim Int Int c -> Ty c -> Term -> Term -> Either String (Typed (Exp env))
    numeric p t a b = (\x y -> Prim p x y ::: t) <$> against ctx TInt a <*> against ctx TInt b

-- * Simplifying

everywhere :: (forall e x. Exp e x -> Exp e x) -> Exp env a -> Exp env a
everywhere f = f . \case
  Prim p a b -> Prim p (everywhere f a) (everywhere f b)
  Fst p -> Fst (everywhere f p)
  If c t e -> If (everywhere f c) (everywhere f t) (everywhere f e)
  Lam b -> Lam (everywhere f b)
  App g a -> App (everywhere f g) (everywhere f a)
  Fix b -> Fix (everywhere f b)
  leaf -> leaf

simplify :: Exp env a -> Exp env a
simplify (Prim Add (Lit a) (Lit b)) = Lit (a + b)
simplify (Prim Leq (Lit a) (Lit b)) = Lit (a <= b)
simplify (Prim Mul (Lit 1) e) = e
simplify (Fst (Prim Pair a _)) = a
simplify If { condition = Lit c, yes = t, no = e } = if c then t else e
simplify e = e

-- * A machine whose stack has a type

infixr 5 :>
data Code s t where
  Halt :: Code s s
  (:>) :: Instr s t -> Code t u -> Code s u

data Instr s t where
  PUSH   :: a -> Instr s (s, a)
  OP     :: Prim a b c -> Instr ((s, a), b) (s, c)
  BRANCH :: Code s t -> Code s t -> Instr (s, Bool) t

compile :: Exp () a -> Code (s, a) t -> Code s t
compile (Prim p a b) k = compile a (compile b (OP p :> k))
compile (If c t e) k = compile c (BRANCH (compile t Halt) (compile e Halt) :> k)
compile (Var i) _ = case i of {}
compile e k = PUSH (eval e ()) :> k

exec :: Code s t -> s -> t
exec Halt s = s
exec (PUSH a :> k) s = exec k (s, a)
exec (OP p :> k) ((s, a), b) = exec k (s, prim p a b)
exec (BRANCH t e :> k) (s, c) = exec k (exec (if c then t else e) s)

mnemonics :: Code s t -> [String]
mnemonics Halt = []
mnemonics (i :> k) = name : mnemonics k
  where
    name = case i of
      PUSH _ -> "push"
      OP p -> show p
      BRANCH t e -> show (map unwords [mnemonics t, mnemonics e])

examples :: [Term]
examples =
  [ Cond (Op '<' (Op '-' (N 3) (N 9)) (N 2)) (Op '*' (N 1) (Op '+' (N 4) (N (-5)))) (N 0)
  , Op ',' (factorial `At` N 10) (First (Op ',' (Op '<' (N 1) (N 2)) factorial))
  , Fn "p" (SomeTy (TPair TInt TBool)) (Cond (B False) (N 1) (First (V "p")))
  , Op '+' (N 1) (B True), N 1 `At` N 2, Fn "x" (SomeTy TInt) (V "y"), Op '/' (N 1) (N 1)
  ]
  where
    factorial = Rec "f" (SomeTy (TFun TInt TInt)) . Fn "n" (SomeTy TInt) $
      Cond (Op '<' (V "n") (N 0)) (N 1) (Op '*' (V "n") (V "f" `At` Op '-' (V "n") (N 1)))

main :: IO ()
main = for_ examples $ \term -> case check Nil term of
  Left problem -> putStrLn ("rejected: " ++ problem)
  Right (e ::: t) -> do
    let small = everywhere simplify e
        code = compile e Halt
    print small
    putStrLn ("  : " ++ show t)
    putStrLn ("  " ++ unwords (mnemonics code))
    putStrLn ("  = " ++ showValue t (eval small ()) ++ " = " ++ showValue t (snd (exec code ())))
