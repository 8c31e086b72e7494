-- A course type checker: a dependently typed core, checked bidirectionally with normalisation by evaluation.
{-# LANGUAGE BlockArguments #-}
{-# LANGUAGE DerivingStrategies #-}
{-# LANGUAGE GeneralizedNewtypeDeriving #-}
{-# LANGUAGE LambdaCase #-}
{-# LANGUAGE OverloadedStrings #-}
{-# LANGUAGE PatternSynonyms #-}
{-# LANGUAGE UnicodeSyntax #-}
{-# LANGUAGE ViewPatterns #-}

module Main where

import Control.Monad (foldM, unless)
import Data.Bifunctor (first)
import Data.Coerce
import Data.List (elemIndex)
import Data.String (IsString (..))
import GHC.Stack (HasCallStack)
import Numeric.Natural (Natural)
import System.IO

type Name = String

newtype Ix = Ix Int deriving newtype (Eq, Show, Num)
newtype Lvl = Lvl Int deriving newtype (Eq, Show, Num)

data Raw
  = RVar Name | RLam Name Raw | Raw :$ Raw | RPi Name Raw Raw | RU
  | RNat | RLit Natural | RSuc Raw | RInd Raw Raw Raw Raw

infixl 8 :$

instance IsString Raw where fromString = RVar

data Tm = Var Ix | Lam Name Tm | App Tm Tm | Pi Name Tm Tm | U | Nat | Lit Natural | Suc Tm | Ind Tm Tm Tm Tm

data Val
  = VRigid Lvl Spine
  | VLam Name (Val → Val)
  | VPi Name Val (Val → Val)
  | VU | VNat
  | VLit !Natural
  | VSucOpen Val

data Elim = EApp Val | EInd Val Val Val

type Spine = [Elim]

pattern VVar ∷ Lvl → Val
pattern VVar l = VRigid l []

pattern VSuc ∷ Val → Val
pattern VSuc n ← (predecessor → Just n)
  where
    VSuc (VLit n) = VLit (n + 1)
    VSuc v = VSucOpen v

predecessor ∷ Val → Maybe Val
predecessor = \case
  VLit n | n > 0 → Just (VLit (pred n))
  VSucOpen v → Just v
  _ → Nothing

impossible ∷ HasCallStack ⇒ String → a
impossible what = error ("impossible: " <> what)

infixl 8 ∙
(∙) ∷ HasCallStack ⇒ Val → Val → Val
VLam _ f ∙ v = f v
VRigid l sp ∙ v = VRigid l (EApp v : sp)
_ ∙ _ = impossible "application"

eval ∷ [Val] → Tm → Val
eval ρ = \case
  Var (Ix i) → ρ !! i
  Lam x t → VLam x \v → eval (v : ρ) t
  App t u → eval ρ t ∙ eval ρ u
  Pi x a b → VPi x (eval ρ a) \v → eval (v : ρ) b
  U → VU
  Nat → VNat
  Lit n → VLit n
  Suc t → VSuc (eval ρ t)
  Ind (eval ρ → p) (eval ρ → z) (eval ρ → s) n →
    let go (VLit 0) = z
        go (VSuc k) = s ∙ k ∙ go k
        go (VRigid l sp) = VRigid l (EInd p z s : sp)
        go _ = impossible "induction"
     in go (eval ρ n)

quote ∷ Lvl → Val → Tm
quote l = \case
  VRigid x sp → foldr elim (Var (coerce (l - x - 1))) sp
  VLam x f → Lam x (under f)
  VPi x a b → Pi x (quote l a) (under b)
  VU → U
  VNat → Nat
  VLit n → Lit n
  VSucOpen v → Suc (quote l v)
  where
    under f = quote (l + 1) (f (VVar l))
    elim (EApp v) t = App t (quote l v)
    elim (EInd p z s) t = Ind (quote l p) (quote l z) (quote l s) t

conv ∷ Lvl → Val → Val → Bool
conv l = curry \case
  (VU, VU) → True
  (VNat, VNat) → True
  (VLit a, VLit b) → a == b
  (VSuc a, VSuc b) → conv l a b
  (VPi _ a b, VPi _ a' b') → conv l a a' && under b b'
  (VLam _ f, g) → under f (g ∙)
  (f, VLam _ g) → under (f ∙) g
  (VRigid x sp, VRigid y sq) → x == y && length sp == length sq && and (zipWith elim sp sq)
  _ → False
  where
    under f g = conv (l + 1) (f (VVar l)) (g (VVar l))
    elim (EApp a) (EApp b) = conv l a b
    elim (EInd _ z s) (EInd _ z' s') = conv l z z' && conv l s s'
    elim _ _ = False

data Cxt = Cxt {env, types ∷ [Val], names ∷ [Name], lvl ∷ Lvl}

define ∷ Name → Val → Val → Cxt → Cxt
define x v a (Cxt ρ as xs l) = Cxt (v : ρ) (a : as) (x : xs) (l + 1)

bind ∷ Name → Val → Cxt → Cxt
bind x a γ = define x (VVar (lvl γ)) a γ

check ∷ Cxt → Raw → Val → Either String Tm
check γ (RLam x t) (VPi _ a b) = Lam x <$> check (bind x a γ) t (b (VVar (lvl γ)))
check γ t want = do
  (t', got) ← infer γ t
  unless (conv (lvl γ) got want) do
    Left ("expected " <> showVal γ want <> "\n  but found " <> showVal γ got)
  pure t'

infer ∷ Cxt → Raw → Either String (Tm, Val)
infer γ = \case
  RVar ((`elemIndex` names γ) → Just i) → pure (Var (Ix i), types γ !! i)
  RVar x → Left ("unknown name " <> x)
  RU → pure (U, VU)
  RNat → pure (Nat, VU)
  RLit n → pure (Lit n, VNat)
  RSuc n → (\t → (Suc t, VNat)) <$> check γ n VNat
  RLam{} → Left "cannot infer the type of a λ"
  RPi x a b → do
    a' ← check γ a VU
    b' ← check (bind x (value a') γ) b VU
    pure (Pi x a' b', VU)
  t :$ u → infer γ t >>= \case
    (t', VPi _ a b) → do u' ← check γ u a; pure (App t' u', b (value u'))
    (_, a) → Left ("not a function: " <> showVal γ a)
  RInd p z s n → do
    p'@(value → motive) ← check γ p (VPi "_" VNat (const VU))
    z' ← check γ z (motive ∙ VLit 0)
    s' ← check γ s (VPi "k" VNat \k → VPi "_" (motive ∙ k) \_ → motive ∙ VSuc k)
    n' ← check γ n VNat
    pure (Ind p' z' s' n', motive ∙ value n')
  where
    value = eval (env γ)

showVal ∷ Cxt → Val → String
showVal γ v = go 0 (names γ) (quote (lvl γ) v) ""
  where
    go ∷ Int → [Name] → Tm → ShowS
    go p xs = \case
      Var i → showString (xs !! coerce i)
      Lam (fresh → x) t → showParen (p > 0) $ showString ("λ" <> x <> ". ") . go 0 (x : xs) t
      Pi "_" a b → showParen (p > 0) $ go 1 xs a . (" → " ++) . go 0 ("_" : xs) b
      Pi (fresh → x) a b → showParen (p > 0) $
        showParen True ((x ++) . (" : " ++) . go 0 xs a) . (" → " ++) . go 0 (x : xs) b
      App t u → call (go 1 xs t) [u]
      Suc t → call ("suc" ++) [t]
      Ind _ z s n → call ("ind" ++) [z, s, n]
      U → showChar 'U'
      Nat → showChar 'ℕ'
      Lit n → shows n
      where
        fresh = until (\x → x == "_" || x `notElem` xs) (<> "'")
        call f = showParen (p > 1) . foldl (\acc t → acc . showChar ' ' . go 2 xs t) f

infixr 5 ~>
(~>) ∷ Raw → Raw → Raw
(~>) = RPi "_"

program ∷ [(Name, Raw, Raw)]
program =
  [ ("Eq", RNat ~> RNat ~> RU, fun "x y" $ RPi "P" (RNat ~> RU) ("P" :$ "x" ~> "P" :$ "y"))
  , ("refl", RPi "x" RNat ("Eq" :$ "x" :$ "x"), fun "x P p" "p")
  , ("add", RNat ~> RNat ~> RNat, fun "a b" $ RInd (fun "_" RNat) "b" (fun "_ r" (RSuc "r")) "a")
  , ("mul", RNat ~> RNat ~> RNat, fun "a b" $ RInd (fun "_" RNat) (RLit 0) (fun "_" ("add" :$ "b")) "a")
  , ("sixSevens", "Eq" :$ ("mul" :$ RLit 6 :$ RLit 7) :$ RLit 42, "refl" :$ RLit 42)
  , ("addZero", RPi "n" RNat (law "n"), fun "n" $
      RInd (fun "k" (law "k")) ("refl" :$ RLit 0) (fun "k h P" ("h" :$ fun "m" ("P" :$ RSuc "m"))) "n")
  , ("tooEasy", RPi "n" RNat (law "n"), "refl")
  , ("silly", RNat, RLit 1 :$ RLit 2)
  , ("lost", RNat, "sub" :$ RLit 2)
  ]
  where
    fun xs body = foldr RLam body (words xs)
    law n = "Eq" :$ ("add" :$ n :$ RLit 0) :$ n

main ∷ IO ()
main = do
  hSetEncoding stdout utf8
  γ ← foldM step (Cxt [] [] [] 0) program
  print (reverse (names γ), lvl γ)
  where
    step γ (x, a, t) = either (\e → γ <$ putStrLn e) id $ first (("✗ " <> x <> ": ") <>) do
      a' ← eval (env γ) <$> check γ a VU
      t' ← eval (env γ) <$> check γ t a'
      pure do
        putStrLn (x <> " : " <> showVal γ a' <> "\n  = " <> showVal γ t')
        pure (define x t' a' γ)
