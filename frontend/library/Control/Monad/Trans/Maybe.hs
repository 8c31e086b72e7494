-- | Computations that may end early without a result.
module Control.Monad.Trans.Maybe
  ( MaybeT (..), mapMaybeT, maybeToExceptT, exceptToMaybeT, liftCallCC, liftCatch, liftListen, liftPass
  ) where

import Control.Monad.Trans.Except (ExceptT (..), runExceptT)
import Internal.Transformer

-- | A computation of @m@ that may give a result.
newtype MaybeT m a = MaybeT {runMaybeT :: m (Maybe a)}

instance Functor m => Functor (MaybeT m) where
  fmap f = mapMaybeT (fmap (fmap f))

instance Contravariant m => Contravariant (MaybeT m) where
  contramap f = mapMaybeT (contramap (fmap f))

instance Monad m => Applicative (MaybeT m) where
  pure a = MaybeT (return (Just a))
  function <*> argument = function >>= \f -> argument >>= \a -> pure (f a)
  first *> second = first >> second
  runOnce = mapMaybeT runOnce

instance Monad m => Monad (MaybeT m) where
  MaybeT action >>= next = MaybeT (action >>= maybe (return Nothing) (runMaybeT . next))

instance Monad m => MonadFail (MaybeT m) where
  fail _ = empty

instance Monad m => Alternative (MaybeT m) where
  empty = MaybeT (return Nothing)
  MaybeT left <|> MaybeT right = MaybeT (left >>= \outcome -> if null outcome then right else return outcome)

instance Monad m => MonadPlus (MaybeT m)

instance MonadFix m => MonadFix (MaybeT m) where
  mfix f = MaybeT (mfix (runMaybeT . f . maybe noResult id))
    where
      noResult = errorWithoutStackTrace "mfix (MaybeT): inner computation returned Nothing"

instance MonadZip m => MonadZip (MaybeT m) where
  mzipWith combine (MaybeT left) (MaybeT right) = MaybeT (mzipWith (liftA2 combine) left right)

instance MonadTrans MaybeT where
  lift action = MaybeT (liftM Just action)

instance MonadIO m => MonadIO (MaybeT m) where
  liftIO action = lift (liftIO action)

instance Eq1 m => Eq1 (MaybeT m) where
  liftEq same (MaybeT left) (MaybeT right) = liftEq (liftEq same) left right

instance Ord1 m => Ord1 (MaybeT m) where
  liftCompare order (MaybeT left) (MaybeT right) = liftCompare (liftCompare order) left right

instance Show1 m => Show1 (MaybeT m) where
  liftShowsPrec element list context = showsLayer "MaybeT" element list context . runMaybeT

instance Read1 m => Read1 (MaybeT m) where
  liftReadsPrec = readsLayer "MaybeT" MaybeT

instance (Eq1 m, Eq a) => Eq (MaybeT m a) where
  (==) = eq1

instance (Ord1 m, Ord a) => Ord (MaybeT m a) where
  compare = compare1

instance (Show1 m, Show a) => Show (MaybeT m a) where
  showsPrec = showsPrec1

instance (Read1 m, Read a) => Read (MaybeT m a) where
  readsPrec = readsPrec1

instance Foldable m => Foldable (MaybeT m) where
  foldMap f = foldMap (foldMap f) . runMaybeT

instance Traversable m => Traversable (MaybeT m) where
  traverse f = fmap MaybeT . traverse (traverse f) . runMaybeT

-- | Changes the inner computation.
mapMaybeT :: (m (Maybe a) -> n (Maybe b)) -> MaybeT m a -> MaybeT n b
mapMaybeT change action = MaybeT (change (runMaybeT action))

-- | Turns the lack of a result into the given exception.
maybeToExceptT :: Functor m => e -> MaybeT m a -> ExceptT e m a
maybeToExceptT e action = ExceptT (fmap (maybe (Left e) Right) (runMaybeT action))

-- | Turns any exception into the lack of a result.
exceptToMaybeT :: Functor m => ExceptT e m a -> MaybeT m a
exceptToMaybeT action = MaybeT (fmap (either (\_ -> Nothing) Just) (runExceptT action))

-- | Lifts a @callCC@.
liftCallCC :: CallCC m (Maybe a) (Maybe b) -> CallCC (MaybeT m) a b
liftCallCC callCC body = MaybeT (callCC (\jump -> runMaybeT (body (MaybeT . jump . Just))))

-- | Lifts a @catchError@.
liftCatch :: Catch e m (Maybe a) -> Catch e (MaybeT m) a
liftCatch catch action handler = MaybeT (catch (runMaybeT action) (runMaybeT . handler))

-- | Lifts a @listen@.
liftListen :: Monad m => Listen w m (Maybe a) -> Listen w (MaybeT m) a
liftListen listen = mapMaybeT (listenLayer listen)

-- | Lifts a @pass@.
liftPass :: Monad m => Pass w m (Maybe a) -> Pass w (MaybeT m) a
liftPass pass = mapMaybeT (passLayer pass)
