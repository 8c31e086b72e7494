-- | Computations that run in a fixed sequence.
module Control.Applicative
  ( Applicative (pure, (<*>), liftA2, (*>), (<*)), Alternative (..)
  , Const (..), WrappedMonad (..), WrappedArrow (..), ZipList (..)
  , (<$>), (<$), (<**>), liftA, liftA3, optional
  ) where

import Control.Arrow
import Control.Monad (ap, liftM, liftM2)
import Data.Functor.Const
import Internal.Monad

infixl 4 <**>

-- | Runs the argument's computation, then the function's.
(<**>) :: Applicative f => f a -> f (a -> b) -> f b
argument <**> function = liftA2 (\a f -> f a) argument function

-- | 'fmap' by way of 'Applicative'.
liftA :: Applicative f => (a -> b) -> f a -> f b
liftA f argument = pure f <*> argument

-- | Combines the results of three computations.
liftA3 :: Applicative f => (a -> b -> c -> d) -> f a -> f b -> f c -> f d
liftA3 combine first second third = liftA2 combine first second <*> third

-- | Turns a failure into 'Nothing'.
optional :: Alternative f => f a -> f (Maybe a)
optional item = fmap Just item <|> pure Nothing

-- | A monad, with the other instances made from its own.
newtype WrappedMonad m a = WrapMonad {unwrapMonad :: m a}

instance Monad m => Functor (WrappedMonad m) where
  fmap f (WrapMonad m) = WrapMonad (liftM f m)

instance Monad m => Applicative (WrappedMonad m) where
  pure a = WrapMonad (pure a)
  WrapMonad m <*> WrapMonad n = WrapMonad (ap m n)
  liftA2 combine (WrapMonad m) (WrapMonad n) = WrapMonad (liftM2 combine m n)

instance MonadPlus m => Alternative (WrappedMonad m) where
  empty = WrapMonad mzero
  WrapMonad m <|> WrapMonad n = WrapMonad (mplus m n)

instance Monad m => Monad (WrappedMonad m) where
  WrapMonad m >>= next = WrapMonad (m >>= \a -> unwrapMonad (next a))

-- | An arrow, as a computation that reads its input.
newtype WrappedArrow a b c = WrapArrow {unwrapArrow :: a b c}

instance Arrow a => Functor (WrappedArrow a b) where
  fmap f (WrapArrow arrow) = WrapArrow (arrow >>^ f)

instance Arrow a => Applicative (WrappedArrow a b) where
  pure c = WrapArrow (arr (\_ -> c))
  liftA2 combine (WrapArrow one) (WrapArrow other) = WrapArrow (one &&& other >>^ uncurry combine)

instance (ArrowZero a, ArrowPlus a) => Alternative (WrappedArrow a b) where
  empty = WrapArrow zeroArrow
  WrapArrow one <|> WrapArrow other = WrapArrow (one <+> other)

-- | Lists that combine position by position.
newtype ZipList a = ZipList {getZipList :: [a]}
  deriving (Eq, Ord, Show, Read, Functor, Foldable, Traversable)

instance Applicative ZipList where
  pure a = ZipList (repeat a)
  liftA2 combine (ZipList xs) (ZipList ys) = ZipList (zipWith combine xs ys)

instance Alternative ZipList where
  empty = ZipList []
  ZipList xs <|> ZipList ys = ZipList (xs ++ drop (length xs) ys)
