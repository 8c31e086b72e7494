-- Recursion schemes over fixed points of functors: folds, unfolds, histories and annotated trees.
{-# LANGUAGE DeriveTraversable #-}
{-# LANGUAGE FlexibleContexts #-}
{-# LANGUAGE FlexibleInstances #-}
{-# LANGUAGE FunctionalDependencies #-}
{-# LANGUAGE LambdaCase #-}
{-# LANGUAGE PatternSynonyms #-}
{-# LANGUAGE RankNTypes #-}
{-# LANGUAGE TypeSynonymInstances #-}
{-# LANGUAGE UndecidableInstances #-}
module Main where

import Control.Arrow ((&&&), (|||))
import Control.Monad.Identity
import Control.Monad.State.Lazy
import Data.Bifoldable
import Data.Bifunctor
import Data.Foldable
import Data.Functor.Classes
import Data.Functor.Compose
import Data.List (partition)
import qualified Data.Map as Map
import qualified Data.Set as Set
import Numeric.Natural

newtype Fix f = Fix { unFix :: f (Fix f) }

instance Eq1 f => Eq (Fix f) where
  Fix a == Fix b = eq1 a b

instance Show1 f => Show (Fix f) where
  showsPrec d = showsPrec1 d . unFix

-- | Types that are the fixed point of some functor.
class Functor f => Recursive t f | t -> f where
  project :: t -> f t
  embed :: f t -> t

instance Functor f => Recursive (Fix f) f where
  project = unFix
  embed = Fix

instance Recursive Natural Maybe where
  project 0 = Nothing
  project n = Just (n - 1)
  embed = maybe 0 succ

data ListF a r = Nil | Cons a r deriving (Functor, Foldable, Traversable)

instance Recursive [a] (ListF a) where
  project = \case [] -> Nil; x : xs -> Cons x xs
  embed = \case Nil -> []; Cons x xs -> x : xs

type Algebra f a = f a -> a
type Coalgebra f a = a -> f a

hylo :: Functor f => Algebra f b -> Coalgebra f a -> a -> b
hylo alg coalg = go where go = alg . fmap go . coalg
{-# INLINE hylo #-}

cata :: Recursive t f => Algebra f a -> t -> a
cata alg = hylo alg project

ana :: Recursive t f => Coalgebra f a -> a -> t
ana = hylo embed

para :: Recursive t f => (f (t, a) -> a) -> t -> a
para alg = alg . fmap (id &&& para alg) . project

apo :: Recursive t f => (a -> f (Either t a)) -> a -> t
apo coalg = embed . fmap (id ||| apo coalg) . coalg

cataM :: (Recursive t f, Traversable f, Monad m) => (f a -> m a) -> t -> m a
cataM alg = cata (sequence >=> alg)

data Attr f a = Attr { attribute :: a, hole :: f (Attr f a) } deriving (Functor, Foldable, Traversable)

annotate :: Recursive t f => (f (Attr f a) -> a) -> t -> Attr f a
annotate alg = cata (Attr =<< alg)

histo :: Recursive t f => (f (Attr f a) -> a) -> t -> a
histo alg = attribute . annotate alg

hoist :: Functor f => (forall x. f x -> g x) -> Fix f -> Fix g
hoist nat = cata (Fix . nat)

-- Expressions -----------------------------------------------------------------

data ExprF r = LitF Integer | VarF Char | AddF r r | MulF r r | PowF r Natural
  deriving (Eq, Ord, Show, Functor, Foldable, Traversable)

type Expr = Fix ExprF

pattern Lit :: Integer -> Expr
pattern Lit n = Fix (LitF n)

pattern Var :: Char -> Expr
pattern Var x = Fix (VarF x)

pattern (:^) :: Expr -> Natural -> Expr
pattern e :^ n = Fix (PowF e n)
infixr 8 :^

instance Eq1 ExprF where
  liftEq eq a b = void a == void b && liftEq eq (toList a) (toList b)

instance Show1 ExprF where
  liftShowsPrec sp _ d = \case
    LitF n -> showsPrec d n
    VarF x -> showChar x
    AddF a b -> showParen (d > 6) $ sp 6 a . showString " + " . sp 6 b
    MulF a b -> showParen (d > 7) $ sp 7 a . showChar '*' . sp 7 b
    PowF a n -> showsBinaryWith sp showsPrec "pow" d a n

instance Num Expr where
  fromInteger = Lit
  a + b = Fix (AddF a b)
  a * b = Fix (MulF a b)
  negate = (Lit (-1) *)
  abs = undefined
  signum = undefined

evaluate :: Map.Map Char Integer -> Expr -> Either Char Integer
evaluate env = cataM $ \case
  LitF n -> pure n
  VarF x -> maybe (Left x) Right (Map.lookup x env)
  AddF a b -> pure (a + b)
  MulF a b -> pure (a * b)
  PowF a n -> pure (a ^ n)

derive :: Char -> Expr -> Expr
derive x = para $ \case
  VarF y | x == y -> 1
  AddF (_, a') (_, b') -> a' + b'
  MulF (a, a') (b, b') -> a' * b + a * b'
  PowF (a, a') n | n > 0 -> fromIntegral n * a :^ (n - 1) * a'
  _ -> 0

tidy :: Algebra ExprF Expr
tidy = \case
  AddF 0 e -> e
  AddF e 0 -> e
  AddF (Lit a) (Lit b) -> Lit (a + b)
  MulF a b | 0 `elem` [a, b] -> 0
  MulF 1 e -> e
  MulF e 1 -> e
  PowF e 1 -> e
  other -> Fix other

-- | Gives equal subterms the same number.
share :: Expr -> [(Int, ExprF Int)]
share e = Map.toList . Map.foldrWithKey (flip Map.insert) mempty $ execState (cataM intern e) Map.empty
  where
    intern n = gets (Map.lookup n) >>= maybe (state (\m -> (Map.size m, Map.insert n (Map.size m) m))) pure

-- Sorting ---------------------------------------------------------------------

data TreeF a r = Tip | Bin r a r deriving Functor

instance Bifunctor TreeF where
  bimap _ _ Tip = Tip
  bimap f g (Bin l a r) = Bin (g l) (f a) (g r)

instance Bifoldable TreeF where
  bifoldMap _ _ Tip = mempty
  bifoldMap f g (Bin l a r) = g l <> f a <> g r

quicksort, insertionSort :: Ord a => [a] -> [a]
quicksort = hylo (bifold . first pure) $ \case
  [] -> Tip
  p : xs -> uncurry (`Bin` p) (partition (< p) xs)
insertionSort = cata . apo $ \case
  Cons x (y : ys) | y < x -> Cons y (Right (Cons x ys))
  other -> Left <$> other

-- | The fewest coins that make an amount.
change :: [Int] -> Natural -> Int
change coins = histo $ \case
  Nothing -> 0
  Just past -> 1 + minimum [n | (k, n) <- zip [1 .. maximum coins] (toList past), k `elem` coins]

main :: IO ()
main = do
  let (x, y) = (Var 'x', Var 'y')
      e = (x * y + 3) :^ 2 - x * (x * y + 3)
      slopes = take 4 (iterate (cata tidy . derive 'x') e)
      variables = cata (\case VarF v -> Set.singleton v; other -> fold other)
      heights = annotate (succ . foldr (max . attribute) (0 :: Int)) e
  mapM_ print slopes
  print (map (evaluate (Map.fromList (zip "xy" [2, 5]))) slopes, evaluate (Map.singleton 'x' 1) e)
  print (variables e, toList heights)
  print (toList (evalState (traverse (\h -> state (\n -> (n * h, n + 1))) heights) 0))
  mapM_ print (share e)
  print (hoist (\case AddF a b -> MulF a b; MulF a b -> AddF a b; other -> other) e)
  let digits = take 14 (ana (\r -> Cons (r * 10 `div` 17) (r * 10 `mod` 17)) (1 :: Int))
  print (digits, quicksort digits, insertionSort digits == quicksort digits)
  print (map (change [1, 7, 10]) [14, 25, 63], cata (maybe 1 (* 2)) (70 :: Natural) :: Natural)
  print (Compose [Just (Identity x), Nothing], runIdentity (cataM (pure . tidy) (0 * e + 1)))
