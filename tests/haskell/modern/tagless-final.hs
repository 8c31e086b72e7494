-- Tagless final: one typed language with an evaluator, a printer, a cost model and a partial evaluator.
{-# LANGUAGE FlexibleInstances #-}
{-# LANGUAGE GADTs #-}
{-# LANGUAGE KindSignatures #-}
{-# LANGUAGE NoMonomorphismRestriction #-}
{-# LANGUAGE RankNTypes #-}
{-# LANGUAGE ScopedTypeVariables #-}
{-# LANGUAGE TypeApplications #-}
{-# LANGUAGE ConstraintKinds #-}
{-# LANGUAGE StandaloneKindSignatures #-}
{-# LANGUAGE UndecidableInstances #-}
module Main where

import Control.Monad.Reader
import Data.Coerce (coerce)
import Data.Function (fix)
import Data.Functor.Const
import Data.Functor.Identity
import Data.Kind (Constraint, Type)

type Arith :: (Type -> Type) -> Constraint
class Arith r where
  int :: Int -> r Int
  (+.), (*.) :: r Int -> r Int -> r Int
  infixl 6 +.
  infixl 7 *.

class Logic (r :: Type -> Type) where
  (<=.) :: r Int -> r Int -> r Bool
  if_ :: r Bool -> r a -> r a -> r a
  infix 4 <=.

class Lambda r where
  lam :: (r a -> r b) -> r (a -> b)
  (@@) :: r (a -> b) -> r a -> r b
  rec_ :: (r (Int -> b) -> r (Int -> b)) -> r (Int -> b)
  let_ :: r a -> (r a -> r b) -> r b
  let_ x body = lam body @@ x
  infixl 9 @@

type Language r = (Arith r, Logic r, Lambda r)

-- Programs ------------------------------------------------------------------

power = lam $ \x -> rec_ $ \self -> lam $ \n ->
  if_ (n <=. int 0) (int 1) (x *. self @@ (n +. int (-1)))

fifth = lam $ \x -> power @@ x @@ int 5

twice = lam $ \f -> lam $ \x -> f @@ (f @@ x)

polynomial :: (Arith r, Lambda r) => [Int] -> r (Int -> Int)
polynomial cs = lam $ \x -> foldr (\c rest -> int c +. x *. rest) (int 0) cs

triangle :: Language r => r (Int -> Int)
triangle = rec_ $ \go -> lam $ \n -> if_ (n <=. int 0) (int 0) (n +. go @@ (n +. int (-1)))

-- Evaluation ----------------------------------------------------------------

instance Arith Identity where
  int = pure
  (+.) = (+)
  (*.) = coerce ((*) @Int)

instance Logic Identity where
  a <=. b = Identity (a <= b)
  if_ (Identity c) t e = if c then t else e

instance Lambda Identity where
  lam = coerce
  (@@) = (<*>)
  rec_ = fix

-- Size ----------------------------------------------------------------------

type Size = Const Int

node :: [Int] -> Size a
node = Const . succ . sum

instance Arith (Const Int) where
  int _ = 1
  Const a +. Const b = node [a, b]
  (*.) = (+.)

instance Logic (Const Int) where
  Const a <=. Const b = node [a, b]
  if_ c t e = node [getConst c, getConst t, getConst e]

instance Lambda (Const Int) where
  lam f = node [getConst (f 1)]
  Const f @@ Const a = node [f, a]
  rec_ f = 1 + f 1

-- Printing ------------------------------------------------------------------

data Layout = Layout { precedence :: Int, supply :: [String] }

newtype Print a = Print { printer :: Reader Layout ShowS }

atLevel :: Int -> Print a -> Reader Layout ShowS
atLevel p = local (\l -> l { precedence = p }) . printer

phrase :: Int -> [Reader Layout ShowS] -> Print a
phrase p parts = Print $ showParen <$> asks ((> p) . precedence) <*> (foldr (.) id <$> sequence parts)

word :: String -> Reader Layout ShowS
word = return . showString

binder :: (Print a -> Print b) -> Print b
binder body = Print $ do
  x <- asks (head . supply)
  withReader (\l -> l { supply = tail (supply l) }) (printer (body (Print (word x))))

instance Arith Print where
  int n = Print (reader (\l -> showsPrec (precedence l) n))
  a +. b = phrase 6 [atLevel 6 a, word " + ", atLevel 7 b]
  a *. b = phrase 7 [atLevel 7 a, word " * ", atLevel 8 b]

instance Logic Print where
  a <=. b = phrase 4 [atLevel 5 a, word " <= ", atLevel 5 b]
  if_ c t e = phrase 0 [word "if ", atLevel 0 c, word " then ", atLevel 0 t, word " else ", atLevel 0 e]

instance Lambda Print where
  lam f = binder $ \x -> phrase 0 [word "\\", printer x, word " -> ", atLevel 0 (f x)]
  f @@ a = phrase 10 [atLevel 10 f, word " ", atLevel 11 a]
  rec_ f = binder $ \x -> phrase 0 [word "rec ", printer x, word ". ", atLevel 0 (f x)]
  let_ e f = binder $ \x -> phrase 0 [word "let ", printer x, word " = ", atLevel 0 e, word " in ", atLevel 0 (f x)]

instance Show (Print a) where
  showsPrec p e = runReader (printer e) (Layout p [c : n | n <- "" : map show [1 :: Int ..], c <- "xyz"])

-- Partial evaluation, over any other interpretation ---------------------------

data Partial r a where
  Dynamic :: r a -> Partial r a
  Number :: !Int -> Partial r Int
  Truth :: !Bool -> Partial r Bool
  Function :: (Partial r a -> Partial r b) -> Partial r (a -> b)

residual :: Language r => Partial r a -> r a
residual (Dynamic e) = e
residual (Number n) = int n
residual (Truth b) = int (fromEnum (not b)) <=. int 0
residual (Function f) = lam (residual . f . Dynamic)

instance Language r => Arith (Partial r) where
  int = Number
  Number a +. Number b = Number (a + b)
  Number 0 +. e = e
  e +. Number 0 = e
  a +. b = Dynamic (residual a +. residual b)
  Number a *. Number b = Number (a * b)
  _ *. Number 0 = Number 0
  e *. Number 1 = e
  a *. b = Dynamic (residual a *. residual b)

instance Language r => Logic (Partial r) where
  Number a <=. Number b = Truth (a <= b)
  a <=. b = Dynamic (residual a <=. residual b)
  if_ (Truth c) t e = if c then t else e
  if_ c t e = Dynamic (if_ (residual c) (residual t) (residual e))

instance Language r => Lambda (Partial r) where
  lam = Function
  Function f @@ a = f a
  Dynamic f @@ a = Dynamic (f @@ residual a)
  rec_ f = self
    where
      self = Function $ \n -> case n of
        Number _ -> f self @@ n
        _ -> Dynamic (rec_ (residual . f . Dynamic)) @@ n

newtype Closed a = Closed { open :: forall r. Language r => r a }

optimise :: Closed a -> Closed a
optimise e = Closed (residual (open e))

examine :: String -> (forall r. Language r => r (Int -> Int)) -> IO ()
examine title e = do
  putStrLn title
  forM_ [Closed e, optimise (Closed e)] $ \(Closed version) -> do
    putStrLn ("  " ++ show (version :: Print (Int -> Int)))
    putStrLn ("    " ++ show (version @(Const Int)) ++ " " ++ show (traverse (\n -> version @@ Identity n) [0, 2, 7]))

main :: IO ()
main = do
  examine "fifth power" fifth
  examine "polynomial" (polynomial [0, 3, 0, 1])
  examine "twice" (twice @@ polynomial [1, 1])
  examine "triangle" $ lam $ \n -> let_ (triangle @@ int 10) (\t -> t *. triangle @@ n)
  print (Just (polynomial @Print [-1, 2]))
