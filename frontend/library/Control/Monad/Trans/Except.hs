-- | Computations that may end early with an exception.
module Control.Monad.Trans.Except
  ( Except, except, runExcept, mapExcept, withExcept
  , ExceptT (ExceptT), runExceptT, mapExceptT, withExceptT
  , throwE, catchE
  , liftCallCC, liftListen, liftPass
  ) where

import Internal.Transformer

-- | A computation of @m@ that gives an exception or a result.
newtype ExceptT e m a = ExceptT (m (Either e a))

-- | A computation with exceptions and no other effect.
type Except e = ExceptT e Identity

-- | Runs the computation, and goes on with the first function after an exception, or the second after a result.
branch :: Monad m => ExceptT e m a -> (e -> ExceptT e' m b) -> (a -> ExceptT e' m b) -> ExceptT e' m b
branch action failed succeeded = ExceptT $ runExceptT action >>= \case
  Left e -> runExceptT (failed e)
  Right a -> runExceptT (succeeded a)

instance Functor m => Functor (ExceptT e m) where
  fmap f = mapExceptT (fmap (fmap f))

instance Contravariant m => Contravariant (ExceptT e m) where
  contramap f = mapExceptT (contramap (fmap f))

instance Monad m => Applicative (ExceptT e m) where
  pure a = except (Right a)
  function <*> argument = function >>= \f -> argument >>= \a -> pure (f a)
  first *> second = first >> second
  runOnce = mapExceptT runOnce

instance Monad m => Monad (ExceptT e m) where
  action >>= next = branch action throwE next

instance MonadFail m => MonadFail (ExceptT e m) where
  fail message = ExceptT (fail message)

instance (Monad m, Monoid e) => Alternative (ExceptT e m) where
  empty = throwE mempty
  left <|> right = catchE left (\e -> mapExceptT (liftM (either (Left . mappend e) Right)) right)

instance (Monad m, Monoid e) => MonadPlus (ExceptT e m)

instance MonadFix m => MonadFix (ExceptT e m) where
  mfix f = ExceptT (mfix (runExceptT . f . either noResult id))
    where
      noResult _ = errorWithoutStackTrace "mfix (ExceptT): inner computation returned Left value"

instance MonadZip m => MonadZip (ExceptT e m) where
  mzipWith combine (ExceptT left) (ExceptT right) = ExceptT (mzipWith (liftA2 combine) left right)

instance MonadTrans (ExceptT e) where
  lift action = ExceptT (liftM Right action)

instance MonadIO m => MonadIO (ExceptT e m) where
  liftIO action = lift (liftIO action)

instance (Eq e, Eq1 m) => Eq1 (ExceptT e m) where
  liftEq same (ExceptT left) (ExceptT right) = liftEq (liftEq same) left right

instance (Ord e, Ord1 m) => Ord1 (ExceptT e m) where
  liftCompare order (ExceptT left) (ExceptT right) = liftCompare (liftCompare order) left right

instance (Show e, Show1 m) => Show1 (ExceptT e m) where
  liftShowsPrec element list context = showsLayer "ExceptT" element list context . runExceptT

instance (Read e, Read1 m) => Read1 (ExceptT e m) where
  liftReadsPrec = readsLayer "ExceptT" ExceptT

instance (Eq e, Eq1 m, Eq a) => Eq (ExceptT e m a) where
  (==) = eq1

instance (Ord e, Ord1 m, Ord a) => Ord (ExceptT e m a) where
  compare = compare1

instance (Show e, Show1 m, Show a) => Show (ExceptT e m a) where
  showsPrec = showsPrec1

instance (Read e, Read1 m, Read a) => Read (ExceptT e m a) where
  readsPrec = readsPrec1

instance Foldable m => Foldable (ExceptT e m) where
  foldMap f = foldMap (foldMap f) . runExceptT

instance Traversable m => Traversable (ExceptT e m) where
  traverse f = fmap ExceptT . traverse (traverse f) . runExceptT

-- | The computation with the given exception or result.
except :: Monad m => Either e a -> ExceptT e m a
except outcome = ExceptT (return outcome)

-- | The exception or the result.
runExcept :: Except e a -> Either e a
runExcept action = runIdentity (runExceptT action)

-- | Changes the exception or the result.
mapExcept :: (Either e a -> Either e' b) -> Except e a -> Except e' b
mapExcept change = mapExceptT (fmap change)

-- | Changes the exception, if there is one.
withExcept :: (e -> e') -> Except e a -> Except e' a
withExcept = withExceptT

-- | The inner computation.
runExceptT :: ExceptT e m a -> m (Either e a)
runExceptT (ExceptT action) = action

-- | Changes the inner computation.
mapExceptT :: (m (Either e a) -> n (Either e' b)) -> ExceptT e m a -> ExceptT e' n b
mapExceptT change action = ExceptT (change (runExceptT action))

-- | Changes the exception, if there is one.
withExceptT :: Functor m => (e -> e') -> ExceptT e m a -> ExceptT e' m a
withExceptT change = mapExceptT (fmap (either (Left . change) Right))

-- | Ends with the exception.
throwE :: Monad m => e -> ExceptT e m a
throwE e = except (Left e)

-- | Runs the computation, and the handler if that ends with an exception.
catchE :: Monad m => ExceptT e m a -> (e -> ExceptT e' m a) -> ExceptT e' m a
catchE action handler = branch action handler pure

-- | Lifts a @callCC@.
liftCallCC :: CallCC m (Either e a) (Either e b) -> CallCC (ExceptT e m) a b
liftCallCC callCC body = ExceptT (callCC (\jump -> runExceptT (body (ExceptT . jump . Right))))

-- | Lifts a @listen@.
liftListen :: Monad m => Listen w m (Either e a) -> Listen w (ExceptT e m) a
liftListen listen = mapExceptT (listenLayer listen)

-- | Lifts a @pass@.
liftPass :: Monad m => Pass w m (Either e a) -> Pass w (ExceptT e m) a
liftPass pass = mapExceptT (passLayer pass)
