-- Invariants as types: a 2-3 tree indexed by height, nested random-access lists, and a typed printf.
{-# LANGUAGE DeriveTraversable, ExplicitForAll, GADTs, KindSignatures, LambdaCase, PatternSynonyms #-}
{-# LANGUAGE RankNTypes, ScopedTypeVariables, StandaloneDeriving, ViewPatterns #-}
module Main (main) where

import qualified Control.Category as C
import Data.Foldable
import qualified Data.IntSet as IntSet
import Data.List (unfoldr)
import Data.Monoid (Any (..), Sum (..))
import Data.Semigroup (Max (..), Min (..))

-- 2-3 trees -------------------------------------------------------------------

data Zero
data Succ n

data Node :: * -> * -> * where
  Leaf  :: Node Zero a
  Two   :: !(Node n a) -> a -> !(Node n a) -> Node (Succ n) a
  Three :: !(Node n a) -> a -> !(Node n a) -> a -> !(Node n a) -> Node (Succ n) a

deriving instance Show a => Show (Node n a)
deriving instance Foldable (Node n)

data Tree a = forall n. Tree (Node n a)

deriving instance Show a => Show (Tree a)

instance Foldable Tree where
  foldMap f (Tree t) = foldMap f t

instance Ord a => Semigroup (Tree a) where
  (<>) = foldl' (flip insert)

instance Ord a => Monoid (Tree a) where
  mempty = Tree Leaf

height :: Tree a -> Int
height (Tree t) = go t
  where
    go :: forall n a. Node n a -> Int
    go Leaf = 0
    go (Two l _ _) = 1 + go l
    go (Three l _ _ _ _) = 1 + go l

insert :: forall a. Ord a => a -> Tree a -> Tree a
insert x (Tree root) = go root Tree (\l v r -> Tree (Two l v r))
  where
    go :: Node n a -> (Node n a -> r) -> (Node n a -> a -> Node n a -> r) -> r
    go Leaf _ split = split Leaf x Leaf
    go t@(Two a p b) keep _ = case compare x p of
      LT -> go a (\a' -> keep (Two a' p b)) (\l v r -> keep (Three l v r p b))
      EQ -> keep t
      GT -> go b (keep . Two a p) (\l v r -> keep (Three a p l v r))
    go t@(Three a p b q c) keep split
      | x == p || x == q = keep t
      | x < p = go a (\a' -> keep (Three a' p b q c)) (\l v r -> split (Two l v r) p (Two b q c))
      | x < q = go b (\b' -> keep (Three a p b' q c)) (\l v r -> split (Two a p l) v (Two r q c))
      | otherwise = go c (keep . Three a p b q) (\l v r -> split (Two a p b) q (Two l v r))

-- | A tree after a removal: as tall as before, or one shorter.
data Shrunk n a where
  Same    :: Node n a -> Shrunk n a
  Shorter :: Node n a -> Shrunk (Succ n) a

popMin :: Node (Succ n) a -> (a, Shrunk (Succ n) a)
popMin (Two Leaf x _) = (x, Shorter Leaf)
popMin (Three Leaf x b y c) = (x, Same (Two b y c))
popMin (Two a@Two{} x b) = mend x b <$> popMin a
popMin (Two a@Three{} x b) = mend x b <$> popMin a
popMin (Three a x b y c) = case popMin (Two a x b) of
  (m, Shorter ab) -> (m, Same (Two ab y c))
  (m, Same (Two a' x' b')) -> (m, Same (Three a' x' b' y c))
  _ -> error "popMin: a node grew"

mend :: a -> Node n a -> Shrunk n a -> Shrunk (Succ n) a
mend x b (Same a) = Same (Two a x b)
mend x (Two b y c) (Shorter a) = Shorter (Three a x b y c)
mend x (Three b y c z d) (Shorter a) = Same (Two (Two a x b) y (Two c z d))

minView :: Tree a -> Maybe (a, Tree a)
minView (Tree t) = case t of
    Leaf -> Nothing
    Two{} -> Just (wrap <$> popMin t)
    Three{} -> Just (wrap <$> popMin t)
  where
    wrap :: Shrunk n a -> Tree a
    wrap = \case { Same s -> Tree s; Shorter s -> Tree s }

-- Random-access lists ---------------------------------------------------------

data Pair a = Pair a a deriving (Show, Functor, Foldable, Traversable)

data List a = Nil | Even (List (Pair a)) | Odd a (List (Pair a))
  deriving (Show, Functor, Foldable, Traversable)

infixr 5 :<
pattern (:<) :: a -> List a -> List a
pattern x :< xs <- (uncons -> Just (x, xs)) where
  x :< Nil = Odd x Nil
  x :< Even ps = Odd x ps
  x :< Odd y ps = Even (Pair x y :< ps)
{-# COMPLETE Nil, (:<) #-}

uncons :: List a -> Maybe (a, List a)
uncons Nil = Nothing
uncons (Odd x Nil) = Just (x, Nil)
uncons (Odd x ps) = Just (x, Even ps)
uncons (Even ps) = do { (Pair x y, rest) <- uncons ps; pure (x, Odd y rest) }

element :: Applicative f => Int -> (a -> f a) -> List a -> f (List a)
element _ _ Nil = pure Nil
element 0 f (Odd x ps) = (`Odd` ps) <$> f x
element i f (Odd x ps) = Odd x <$> element ((i - 1) `div` 2) (half (i - 1) f) ps
element i f (Even ps) = Even <$> element (i `div` 2) (half i f) ps

half :: Functor f => Int -> (a -> f a) -> Pair a -> f (Pair a)
half (even -> True) f (Pair x y) = (`Pair` y) <$> f x
half _ f (Pair x y) = Pair x <$> f y

-- Formats ---------------------------------------------------------------------

data Format r a where
  Text  :: String -> Format r r
  Shown :: Show x => Format r (x -> r)
  Width :: Int -> Format r a -> Format r a
  Then  :: Format b a -> Format r b -> Format r a

instance C.Category Format where
  id = Text ""
  (.) = Then

format :: Format (IO ()) a -> a
format f = go f putStrLn
  where
    go :: Format r a -> (String -> r) -> a
    go (Text s) k = k s
    go Shown k = k . show
    go (Width n inner) k = go inner (\s -> k (replicate (n - length s) ' ' ++ s))
    go (Then a b) k = go a (\s -> go b (k . (s ++)))

-- | A value that remembers how to show itself.
data Showable where
  Showable :: Show a => { caption :: String, payload :: a } -> Showable

pattern Shows :: () => Show a => a -> Showable
pattern Shows a <- Showable _ a

main :: IO ()
main = do
  let numbers = take 120 (iterate (\n -> (n * 75 + 74) `mod` 257) 3) :: [Int]
      trees = scanl (flip insert) mempty numbers
      big = last trees
      list = foldr (:<) Nil "random access"
      (%) = (C.<<<)
  print (trees !! 6)
  for_ [1, 7, 30, 120] $ \n ->
    format (Width 4 Shown % (Text " keys, height " % Shown)) n (height (trees !! n))
  print (unfoldr minView big == IntSet.toAscList (IntSet.fromList numbers), toList big == unfoldr minView big)
  print (foldMap (\n -> (Sum n, Min n, Max n, Any (n == 100))) big)
  print (toList (foldMap (\c -> insert c mempty) "the quick brown fox"))
  print list
  for_ [ Showable "sixth" (fst (element 5 (\c -> ([c], c)) list))
       , Showable "edits" (map toList (element 7 (const "AB") list))
       , Showable "codes" (sum (fromEnum <$> list), length list)
       , Showable "rest" (case list of { _ :< _ :< more -> toList more; _ -> "" }) ] $
    \s@(Shows x) -> format (Width 8 (Text (caption s)) `Then` Text " = " `Then` Shown) x
