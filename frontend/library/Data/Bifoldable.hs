-- | Structures with elements of two types that can be reduced to a summary.
module Data.Bifoldable
  ( Bifoldable (..), bifoldr', bifoldr1, bifoldrM, bifoldl', bifoldl1, bifoldlM
  , bitraverse_, bifor_, bimapM_, biforM_, bimsum, bisequenceA_, bisequence_, biasum
  , biList, binull, bilength, bielem, bimaximum, biminimum, bisum, biproduct, biconcat, biconcatMap
  , biand, bior, biany, biall, bimaximumBy, biminimumBy, binotElem, bifind
  ) where

import Data.Foldable
import Data.Functor.Const
import Data.Monoid (Dual (..), Endo (..), Product (..), Sum (..))
import Internal.Monad (Alternative)

-- | Structures with elements of two types in one sequence. An instance defines 'bifoldMap' or 'bifoldr'.
class Bifoldable p where
  -- | Combines the elements.
  bifold :: Monoid m => p m m -> m
  bifold structure = bifoldMap id id structure

  -- | Combines the images of the elements.
  bifoldMap :: Monoid m => (a -> m) -> (b -> m) -> p a b -> m
  bifoldMap f g structure = bifoldr (\a rest -> mappend (f a) rest) (\b rest -> mappend (g b) rest) mempty structure

  -- | A lazy fold that nests to the right.
  bifoldr :: (a -> c -> c) -> (b -> c -> c) -> c -> p a b -> c
  bifoldr f g end structure = appEndo (bifoldMap (Endo . f) (Endo . g) structure) end

  -- | A lazy fold that nests to the left.
  bifoldl :: (c -> a -> c) -> (c -> b -> c) -> c -> p a b -> c
  bifoldl f g start structure = appEndo (getDual (bifoldMap (backwards f) (backwards g) structure)) start

backwards :: (c -> a -> c) -> a -> Dual (Endo c)
backwards step x = Dual (Endo (`step` x))

instance Bifoldable Either where
  bifoldMap = either

instance Bifoldable Const where
  bifoldMap f _ constant = f (getConst constant)

instance Bifoldable (,) where
  bifoldMap f g ~(a, b) = mappend (f a) (g b)

instance Bifoldable ((,,) u) where
  bifoldMap f g ~(_, a, b) = mappend (f a) (g b)

instance Bifoldable ((,,,) u v) where
  bifoldMap f g ~(_, _, a, b) = mappend (f a) (g b)

instance Bifoldable ((,,,,) u v w) where
  bifoldMap f g ~(_, _, _, a, b) = mappend (f a) (g b)

instance Bifoldable ((,,,,,) u v w x) where
  bifoldMap f g ~(_, _, _, _, a, b) = mappend (f a) (g b)

instance Bifoldable ((,,,,,,) u v w x y) where
  bifoldMap f g ~(_, _, _, _, _, a, b) = mappend (f a) (g b)

-- | The images of the elements, from left to right.
images :: Bifoldable t => (a -> c) -> (b -> c) -> t a b -> [c]
images f g structure = bifoldr (\a rest -> f a : rest) (\b rest -> g b : rest) [] structure

-- | The elements, for the named function, which needs at least one.
atLeastOne :: Bifoldable t => String -> t a a -> [a]
atLeastOne name structure = case biList structure of
  [] -> errorWithoutStackTrace (name ++ ": empty structure")
  elements -> elements

-- | The elements, from left to right.
biList :: Bifoldable t => t a a -> [a]
biList structure = images id id structure

-- | A fold from the right that evaluates each step.
bifoldr' :: Bifoldable t => (a -> c -> c) -> (b -> c -> c) -> c -> t a b -> c
bifoldr' f g end structure = foldr' ($) end (images f g structure)

-- | 'bifoldr' that ends with the last element.
bifoldr1 :: Bifoldable t => (a -> a -> a) -> t a a -> a
bifoldr1 step structure = foldr1 step (atLeastOne "bifoldr1" structure)

-- | A fold from the right whose steps have effects.
bifoldrM :: (Bifoldable t, Monad m) => (a -> c -> m c) -> (b -> c -> m c) -> c -> t a b -> m c
bifoldrM f g end structure = foldrM ($) end (images f g structure)

-- | A fold from the left that evaluates each step.
bifoldl' :: Bifoldable t => (a -> b -> a) -> (a -> c -> a) -> a -> t b c -> a
bifoldl' f g start structure = foldr (\step next total -> next $! step total) id steps start
  where
    steps = images (flip f) (flip g) structure

-- | 'bifoldl' that starts with the first element.
bifoldl1 :: Bifoldable t => (a -> a -> a) -> t a a -> a
bifoldl1 step structure = foldl1 step (atLeastOne "bifoldl1" structure)

-- | A fold from the left whose steps have effects.
bifoldlM :: (Bifoldable t, Monad m) => (a -> b -> m a) -> (a -> c -> m a) -> a -> t b c -> m a
bifoldlM f g start structure = foldlM (flip ($)) start (images (flip f) (flip g) structure)

-- | Runs an action for each element, and discards the results.
bitraverse_, bimapM_ :: (Bifoldable t, Applicative f) => (a -> f c) -> (b -> f d) -> t a b -> f ()
bitraverse_ f g structure = bifoldr (\a rest -> f a *> rest) (\b rest -> g b *> rest) (pure ()) structure
bimapM_ = bitraverse_

-- | 'bitraverse_' with the structure first.
bifor_, biforM_ :: (Bifoldable t, Applicative f) => t a b -> (a -> f c) -> (b -> f d) -> f ()
bifor_ structure f g = bitraverse_ f g structure
biforM_ = bifor_

-- | Runs the actions, and discards the results.
bisequence_, bisequenceA_ :: (Bifoldable t, Applicative f) => t (f a) (f b) -> f ()
bisequence_ actions = bitraverse_ id id actions
bisequenceA_ = bisequence_

-- | The choice among all the computations.
biasum, bimsum :: (Bifoldable t, Alternative f) => t (f a) (f a) -> f a
biasum choices = asum (biList choices)
bimsum = biasum

-- | Whether there is no element.
binull :: Bifoldable t => t a b -> Bool
binull structure = biall (const False) (const False) structure

-- | The number of elements.
bilength :: Bifoldable t => t a b -> Int
bilength structure = length (images (const ()) (const ()) structure)

-- | Whether the value is among the elements.
bielem :: (Bifoldable t, Eq a) => a -> t a a -> Bool
bielem wanted structure = any (== wanted) (biList structure)

-- | Whether the value is not among the elements.
binotElem :: (Bifoldable t, Eq a) => a -> t a a -> Bool
binotElem unwanted structure = not (bielem unwanted structure)

-- | The first of the greatest elements, of at least one.
bimaximum :: (Bifoldable t, Ord a) => t a a -> a
bimaximum structure = foldr1 (\a b -> if a >= b then a else b) (atLeastOne "bimaximum" structure)

-- | The first of the least elements, of at least one.
biminimum :: (Bifoldable t, Ord a) => t a a -> a
biminimum structure = foldr1 (\a b -> if a <= b then a else b) (atLeastOne "biminimum" structure)

-- | The last of the greatest elements by the comparison.
bimaximumBy :: Bifoldable t => (a -> a -> Ordering) -> t a a -> a
bimaximumBy order structure = bifoldr1 (\a b -> if order a b == GT then a else b) structure

-- | The first of the least elements by the comparison.
biminimumBy :: Bifoldable t => (a -> a -> Ordering) -> t a a -> a
biminimumBy order structure = bifoldr1 (\a b -> if order a b == GT then b else a) structure

-- | The sum of the elements.
bisum :: (Bifoldable t, Num a) => t a a -> a
bisum structure = getSum (bifoldMap Sum Sum structure)

-- | The product of the elements.
biproduct :: (Bifoldable t, Num a) => t a a -> a
biproduct structure = getProduct (bifoldMap Product Product structure)

-- | The lists, end to end.
biconcat :: Bifoldable t => t [a] [a] -> [a]
biconcat lists = bifold lists

-- | The lists that the functions give, end to end.
biconcatMap :: Bifoldable t => (a -> [c]) -> (b -> [c]) -> t a b -> [c]
biconcatMap f g structure = bifoldMap f g structure

-- | Whether every element is true.
biand :: Bifoldable t => t Bool Bool -> Bool
biand structure = biall id id structure

-- | Whether some element is true.
bior :: Bifoldable t => t Bool Bool -> Bool
bior structure = biany id id structure

-- | Whether some element passes the test for its type.
biany :: Bifoldable t => (a -> Bool) -> (b -> Bool) -> t a b -> Bool
biany f g structure = or (images f g structure)

-- | Whether every element passes the test for its type.
biall :: Bifoldable t => (a -> Bool) -> (b -> Bool) -> t a b -> Bool
biall f g structure = and (images f g structure)

-- | The first element that passes the test.
bifind :: Bifoldable t => (a -> Bool) -> t a a -> Maybe a
bifind test structure = find test (biList structure)
