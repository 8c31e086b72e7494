-- | Control structures for any monad.
module Control.Monad
  ( Functor (..), Monad (..), MonadFail (..), MonadPlus (..)
  , mapM, mapM_, forM, forM_, sequence, sequence_, (=<<), (>=>), (<=<), forever, void
  , join, msum, mfilter, filterM, mapAndUnzipM, zipWithM, zipWithM_, foldM, foldM_, replicateM, replicateM_
  , guard, when, unless, liftM, liftM2, liftM3, liftM4, liftM5, ap, (<$!>)
  ) where

import Data.Foldable (foldlM, forM_, msum, sequenceA_)
import Data.Functor (void)
import Data.Traversable (forM)
import Internal.Monad

infixl 4 <$!>
infixr 1 =<<, >=>, <=<

-- | '>>=' with the function first.
(=<<) :: Monad m => (a -> m b) -> m a -> m b
next =<< first = first >>= next

-- | Composes two monadic functions, from left to right.
(>=>) :: Monad m => (a -> m b) -> (b -> m c) -> a -> m c
first >=> second = \a -> first a >>= second

-- | Composes two monadic functions, from right to left.
(<=<) :: Monad m => (b -> m c) -> (a -> m b) -> a -> m c
second <=< first = first >=> second

-- | Repeats the action without end.
forever :: Applicative f => f a -> f b
forever action = loop
  where
    loop = action *> loop

-- | Runs the computation, and then its result.
join :: Monad m => m (m a) -> m a
join outer = outer >>= \inner -> inner

-- | Fails unless the condition holds.
guard :: Alternative f => Bool -> f ()
guard condition = if condition then pure () else empty

-- | Runs the action if the condition holds.
when :: Applicative f => Bool -> f () -> f ()
when condition action = if condition then action else pure ()

-- | Runs the action if the condition does not hold.
unless :: Applicative f => Bool -> f () -> f ()
unless condition action = if condition then pure () else action

-- | Fails on the results that do not pass the test.
mfilter :: MonadPlus m => (a -> Bool) -> m a -> m a
mfilter test action = action >>= \a -> if test a then return a else mzero

-- | The elements that pass a test with effects.
filterM :: forall m a. Applicative m => (a -> m Bool) -> [a] -> m [a]
filterM test list = go list
  where
    go :: [a] -> m [a]
    go [] = pure []
    go (x : xs) = liftA2 (\keep kept -> if keep then x : kept else kept) (test x) (go xs)

-- | Runs an action for each element, and separates the pairs that they give.
mapAndUnzipM :: Applicative m => (a -> m (b, c)) -> [a] -> m ([b], [c])
mapAndUnzipM f list = fmap unzip (traverse f list)

-- | Runs an action for the elements at each position of two lists.
zipWithM :: Applicative m => (a -> b -> m c) -> [a] -> [b] -> m [c]
zipWithM f xs ys = sequenceA (zipWith f xs ys)

-- | 'zipWithM' without the results.
zipWithM_ :: Applicative m => (a -> b -> m c) -> [a] -> [b] -> m ()
zipWithM_ f xs ys = sequenceA_ (zipWith f xs ys)

-- | A fold from the left whose steps have effects.
foldM :: (Foldable t, Monad m) => (b -> a -> m b) -> b -> t a -> m b
foldM step start structure = foldlM step start structure

-- | 'foldM' without the result.
foldM_ :: (Foldable t, Monad m) => (b -> a -> m b) -> b -> t a -> m ()
foldM_ step start structure = foldlM step start structure >> return ()

-- | Runs the action so many times, and collects the results.
replicateM :: forall m a. Applicative m => Int -> m a -> m [a]
replicateM times action = go times
  where
    go :: Int -> m [a]
    go n = if n > 0 then liftA2 (:) action (go (n - 1)) else pure []

-- | 'replicateM' without the results.
replicateM_ :: forall m a. Applicative m => Int -> m a -> m ()
replicateM_ times action = go times
  where
    go :: Int -> m ()
    go n = if n > 0 then action *> go (n - 1) else pure ()

-- | 'fmap' by way of 'Monad'.
liftM :: Monad m => (a -> r) -> m a -> m r
liftM f ma = ma >>= \a -> return (f a)

-- | Combines the results of two actions.
liftM2 :: Monad m => (a -> b -> r) -> m a -> m b -> m r
liftM2 f ma mb = ma >>= \a -> liftM (f a) mb

-- | Combines the results of three actions.
liftM3 :: Monad m => (a -> b -> c -> r) -> m a -> m b -> m c -> m r
liftM3 f ma mb mc = ma >>= \a -> liftM2 (f a) mb mc

-- | Combines the results of four actions.
liftM4 :: Monad m => (a -> b -> c -> d -> r) -> m a -> m b -> m c -> m d -> m r
liftM4 f ma mb mc md = ma >>= \a -> liftM3 (f a) mb mc md

-- | Combines the results of five actions.
liftM5 :: Monad m => (a -> b -> c -> d -> e -> r) -> m a -> m b -> m c -> m d -> m e -> m r
liftM5 f ma mb mc md me = ma >>= \a -> liftM4 (f a) mb mc md me

-- | '<*>' by way of 'Monad'.
ap :: Monad m => m (a -> b) -> m a -> m b
ap function argument = function >>= \f -> liftM f argument

-- | Maps over the result, and evaluates it before going on.
(<$!>) :: Monad m => (a -> b) -> m a -> m b
f <$!> action = action >>= \a -> return $! f a
