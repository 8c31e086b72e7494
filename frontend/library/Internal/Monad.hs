-- | The classes from 'Functor' to 'MonadFail', with their instances for the basic types.
module Internal.Monad
  ( Functor (..), Applicative (..), Alternative (..), Monad (..), MonadPlus (..), MonadFail (..)
  ) where

infixl 4 <$, <*>, *>, <*
infixl 3 <|>
infixl 1 >>=, >>

-- | Structures whose elements can be replaced while the shape stays.
class Functor f where
  -- | Applies the function to every element.
  fmap :: (a -> b) -> f a -> f b

  -- | Replaces every element with the same value.
  (<$) :: a -> f b -> f a
  value <$ structure = fmap (\_ -> value) structure

-- | Computations that run in a fixed sequence. An instance defines 'pure', and '<*>' or 'liftA2'.
class Functor f => Applicative f where
  -- | The computation that only gives the value.
  pure :: a -> f a

  -- | Applies the result of the first computation to that of the second.
  (<*>) :: f (a -> b) -> f a -> f b
  function <*> argument = liftA2 id function argument

  -- | Combines the results of two computations.
  liftA2 :: (a -> b -> c) -> f a -> f b -> f c
  liftA2 combine first second = fmap combine first <*> second

  -- | Runs both, and keeps the second result.
  (*>) :: f a -> f b -> f b
  first *> second = (id <$ first) <*> second

  -- | Runs both, and keeps the first result.
  (<*) :: f a -> f b -> f a
  first <* second = liftA2 const first second

  -- | The same computation, with the promise that it is run once. It is not exported to programs.
  --
  -- Each layer of a stack of transformers may take an argument. A layer that has got its own makes this promise of the
  -- rest, so the optimiser can pass them all in one call. The outermost makes none: a program may well share an action.
  runOnce :: f a -> f a
  runOnce action = action

-- | Computations with failure and choice.
class Applicative f => Alternative f where
  -- | The computation with no result.
  empty :: f a

  -- | A choice between two computations.
  (<|>) :: f a -> f a -> f a

  -- | Repeats the computation once or more.
  some :: f a -> f [a]
  some item = repeated
    where
      repeated = liftA2 (:) item (repeated <|> pure [])

  -- | Repeats the computation any number of times.
  many :: f a -> f [a]
  many item = repeated
    where
      repeated = liftA2 (:) item repeated <|> pure []

-- | Computations in which a result can decide what runs next.
class Applicative m => Monad m where
  -- | Passes the result of a computation on to the next.
  (>>=) :: m a -> (a -> m b) -> m b

  -- | Runs both, and keeps the second result.
  (>>) :: m a -> m b -> m b
  first >> second = first >>= \_ -> second

  -- | The same as 'pure'.
  return :: a -> m a
  return = pure

-- | Monads with failure and choice.
class (Alternative m, Monad m) => MonadPlus m where
  -- | The same as 'empty'.
  mzero :: m a
  mzero = empty

  -- | The same as '<|>'.
  mplus :: m a -> m a -> m a
  mplus = (<|>)

-- | Monads in which a pattern of a @do@ block may fail to match.
class Monad m => MonadFail m where
  -- | Fails, with a message that the monad may ignore.
  fail :: String -> m a

instance Functor [] where
  fmap = map

instance Applicative [] where
  pure x = [x]
  functions <*> arguments = liftA2 id functions arguments
  liftA2 combine xs ys = [combine x y | x <- xs, y <- ys]
  xs *> ys = concatMap (\_ -> ys) xs

instance Alternative [] where
  empty = []
  (<|>) = (++)

instance Monad [] where
  xs >>= next = concatMap next xs

instance MonadPlus []

instance MonadFail [] where
  fail _ = []

instance Functor Maybe where
  fmap f (Just a) = Just (f a)
  fmap _ Nothing = Nothing

instance Applicative Maybe where
  pure = Just
  Just f <*> argument = fmap f argument
  Nothing <*> _ = Nothing
  liftA2 combine (Just a) second = fmap (combine a) second
  liftA2 _ Nothing _ = Nothing
  Just _ *> second = second
  Nothing *> _ = Nothing

instance Alternative Maybe where
  empty = Nothing
  first <|> second = case first of
    Just _ -> first
    Nothing -> second

instance Monad Maybe where
  Just a >>= next = next a
  Nothing >>= _ = Nothing

instance MonadPlus Maybe

instance MonadFail Maybe where
  fail _ = Nothing

instance Functor (Either e) where
  fmap f (Right a) = Right (f a)
  fmap _ (Left e) = Left e

instance Applicative (Either e) where
  pure = Right
  Right f <*> argument = fmap f argument
  Left e <*> _ = Left e
  Right _ *> second = second
  Left e *> _ = Left e

instance Monad (Either e) where
  Right a >>= next = next a
  Left e >>= _ = Left e

instance Functor ((->) r) where
  fmap = (.)

instance Applicative ((->) r) where
  pure = const
  function <*> argument = \r -> function r (argument r)
  liftA2 combine first second = \r -> combine (first r) (second r)

instance Monad ((->) r) where
  first >>= next = \r -> next (first r) r

instance Functor ((,) u) where
  fmap f (u, a) = (u, f a)

instance Monoid u => Applicative ((,) u) where
  pure a = (mempty, a)
  (u, f) <*> (u', a) = (u <> u', f a)

instance Monoid u => Monad ((,) u) where
  (u, a) >>= next = case next a of
    (u', b) -> (u <> u', b)

instance Functor ((,,) u v) where
  fmap f (u, v, a) = (u, v, f a)

instance (Monoid u, Monoid v) => Applicative ((,,) u v) where
  pure a = (mempty, mempty, a)
  (u, v, f) <*> (u', v', a) = (u <> u', v <> v', f a)

instance (Monoid u, Monoid v) => Monad ((,,) u v) where
  (u, v, a) >>= next = case next a of
    (u', v', b) -> (u <> u', v <> v', b)

instance Functor ((,,,) u v w) where
  fmap f (u, v, w, a) = (u, v, w, f a)

instance (Monoid u, Monoid v, Monoid w) => Applicative ((,,,) u v w) where
  pure a = (mempty, mempty, mempty, a)
  (u, v, w, f) <*> (u', v', w', a) = (u <> u', v <> v', w <> w', f a)

instance (Monoid u, Monoid v, Monoid w) => Monad ((,,,) u v w) where
  (u, v, w, a) >>= next = case next a of
    (u', v', w', b) -> (u <> u', v <> v', w <> w', b)
