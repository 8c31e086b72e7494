-- | 'Semigroup' and 'Monoid', with their instances for the basic types, and the type of non-empty lists.
module Internal.Monoid
  ( Semigroup (..), Monoid (..), NonEmpty (..), stimesMonoid, stimesIdempotent, stimesIdempotentMonoid
  ) where

import Control.Monad (ap)
import Data.Foldable (Foldable (..))
import Internal.Monad (Applicative (..))

infixr 6 <>
infixr 5 :|

-- | Types with an associative operation.
class Semigroup a where
  -- | The operation.
  (<>) :: a -> a -> a

  -- | Combines all the elements, nesting to the right.
  sconcat :: NonEmpty a -> a
  sconcat (first :| rest) = foldr1 (<>) (first : rest)

  -- | Combines a positive number of copies, in a logarithmic number of steps.
  stimes :: Integral b => b -> a -> a
  stimes count x
    | count <= 0 = errorWithoutStackTrace "stimes: positive multiplier expected"
    | otherwise = byDoubling (<>) count x

-- | Semigroups with a neutral element.
class Semigroup a => Monoid a where
  -- | The neutral element.
  mempty :: a

  -- | The same as '<>'.
  mappend :: a -> a -> a
  mappend = (<>)

  -- | Combines all the elements, nesting to the right.
  mconcat :: [a] -> a
  mconcat list = foldr mappend mempty list

-- | Combines a positive number of copies: one doubling for each bit of the count.
byDoubling :: forall a b. Integral b => (a -> a -> a) -> b -> a -> a
byDoubling combine = go Nothing
  where
    go :: Maybe a -> b -> a -> a
    go lower count power
      | even count = go lower (count `quot` 2) (combine power power)
      | count == 1 = total
      | otherwise = go (Just total) (count `quot` 2) (combine power power)
      where
        total = maybe power (combine power) lower

-- | 'stimes' for a monoid, where the count may be zero.
stimesMonoid :: (Integral b, Monoid a) => b -> a -> a
stimesMonoid count x = case compare count 0 of
  LT -> errorWithoutStackTrace "stimesMonoid: negative multiplier"
  EQ -> mempty
  GT -> byDoubling mappend count x

-- | 'stimes' for a semigroup in which @x <> x@ is @x@.
stimesIdempotent :: Integral b => b -> a -> a
stimesIdempotent count x
  | count <= 0 = errorWithoutStackTrace "stimesIdempotent: positive multiplier expected"
  | otherwise = x

-- | 'stimes' for a monoid in which @x <> x@ is @x@.
stimesIdempotentMonoid :: (Integral b, Monoid a) => b -> a -> a
stimesIdempotentMonoid count x = case compare count 0 of
  LT -> errorWithoutStackTrace "stimesIdempotentMonoid: negative multiplier"
  EQ -> mempty
  GT -> x

instance Semigroup [a] where
  (<>) = (++)
  stimes count list
    | count < 0 = errorWithoutStackTrace "stimes: [], negative multiplier"
    | otherwise = copies count
    where
      copies n = if n == 0 then [] else list ++ copies (n - 1)

instance Monoid [a] where
  mempty = []
  mconcat = concat

instance Semigroup Ordering where
  EQ <> second = second
  first <> _ = first
  stimes = stimesIdempotentMonoid

instance Monoid Ordering where
  mempty = EQ

instance Semigroup a => Semigroup (Maybe a) where
  Nothing <> second = second
  first <> Nothing = first
  Just a <> Just b = Just (a <> b)
  stimes _ Nothing = Nothing
  stimes count (Just a)
    | count < 0 = errorWithoutStackTrace "stimes: Maybe, negative multiplier"
    | count == 0 = Nothing
    | otherwise = Just (stimes count a)

instance Semigroup a => Monoid (Maybe a) where
  mempty = Nothing

instance Semigroup (Either a b) where
  Left _ <> second = second
  first <> _ = first
  stimes = stimesIdempotent

instance Semigroup b => Semigroup (a -> b) where
  f <> g = \a -> f a <> g a
  stimes count f = \a -> stimes count (f a)

instance Monoid b => Monoid (a -> b) where
  mempty = \_ -> mempty

instance Semigroup () where
  _ <> _ = ()
  sconcat _ = ()
  stimes _ _ = ()

instance Monoid () where
  mempty = ()
  mconcat _ = ()

instance (Semigroup a, Semigroup b) => Semigroup (a, b) where
  (a, b) <> (a', b') = (a <> a', b <> b')
  stimes n (a, b) = (stimes n a, stimes n b)

instance (Monoid a, Monoid b) => Monoid (a, b) where
  mempty = (mempty, mempty)

instance (Semigroup a, Semigroup b, Semigroup c) => Semigroup (a, b, c) where
  (a, b, c) <> (a', b', c') = (a <> a', b <> b', c <> c')
  stimes n (a, b, c) = (stimes n a, stimes n b, stimes n c)

instance (Monoid a, Monoid b, Monoid c) => Monoid (a, b, c) where
  mempty = (mempty, mempty, mempty)

instance (Semigroup a, Semigroup b, Semigroup c, Semigroup d) => Semigroup (a, b, c, d) where
  (a, b, c, d) <> (a', b', c', d') = (a <> a', b <> b', c <> c', d <> d')
  stimes n (a, b, c, d) = (stimes n a, stimes n b, stimes n c, stimes n d)

instance (Monoid a, Monoid b, Monoid c, Monoid d) => Monoid (a, b, c, d) where
  mempty = (mempty, mempty, mempty, mempty)

instance (Semigroup a, Semigroup b, Semigroup c, Semigroup d, Semigroup e) => Semigroup (a, b, c, d, e) where
  (a, b, c, d, e) <> (a', b', c', d', e') = (a <> a', b <> b', c <> c', d <> d', e <> e')
  stimes n (a, b, c, d, e) = (stimes n a, stimes n b, stimes n c, stimes n d, stimes n e)

instance (Monoid a, Monoid b, Monoid c, Monoid d, Monoid e) => Monoid (a, b, c, d, e) where
  mempty = (mempty, mempty, mempty, mempty, mempty)

-- | A list with at least one element.
data NonEmpty a = a :| [a]
  deriving (Eq, Ord, Show, Read)

instance Semigroup (NonEmpty a) where
  (x :| xs) <> (y :| ys) = x :| (xs ++ y : ys)

instance Functor NonEmpty where
  fmap f ~(x :| xs) = f x :| map f xs

instance Applicative NonEmpty where
  pure x = x :| []
  (<*>) = ap

instance Monad NonEmpty where
  ~(x :| xs) >>= next = y :| (ys ++ concatMap (toList . next) xs)
    where
      y :| ys = next x

instance Foldable NonEmpty where
  toList ~(x :| xs) = x : xs
  foldr step end list = foldr step end (toList list)
  foldl step start (x :| xs) = foldl step (step start x) xs
  foldr1 step (x :| xs) = foldr1 step (x : xs)
  foldl1 step (x :| xs) = foldl step x xs

instance Traversable NonEmpty where
  traverse f ~(x :| xs) = liftA2 (:|) (f x) (traverse f xs)
