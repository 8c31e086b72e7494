-- | Computations that read an environment.
module Control.Monad.Trans.Reader
  ( Reader, reader, runReader, mapReader, withReader
  , ReaderT (..), mapReaderT, withReaderT
  , ask, local, asks
  , liftCallCC, liftCatch
  ) where

import Internal.Transformer

-- | A computation of @m@ that depends on an environment.
newtype ReaderT r m a = ReaderT {runReaderT :: r -> m a}

-- | A computation with an environment and no other effect.
type Reader r = ReaderT r Identity

-- | Combines two inner computations, which get the same environment.
alongside :: (m a -> m b -> m c) -> ReaderT r m a -> ReaderT r m b -> ReaderT r m c
alongside combine (ReaderT left) (ReaderT right) =
  ReaderT (\environment -> combine (left environment) (right environment))

-- | An inner computation, whatever the environment.
regardless :: m a -> ReaderT r m a
regardless action = ReaderT (\_ -> action)

instance Functor m => Functor (ReaderT r m) where
  fmap f = mapReaderT (fmap f)
  (<$) a = mapReaderT (a <$)

instance Contravariant m => Contravariant (ReaderT r m) where
  contramap f = mapReaderT (contramap f)

instance Applicative m => Applicative (ReaderT r m) where
  pure a = ReaderT (\_ -> pure a)
  function <*> argument = mapReaderT runOnce (alongside (<*>) function argument)
  liftA2 combine first second = mapReaderT runOnce (alongside (liftA2 combine) first second)
  first *> second = mapReaderT runOnce (alongside (*>) first second)
  first <* second = mapReaderT runOnce (alongside (<*) first second)
  runOnce action = ReaderT (once (\environment -> runOnce (runReaderT action environment)))

instance Monad m => Monad (ReaderT r m) where
  action >>= next = ReaderT $ \environment ->
    runOnce (runReaderT action environment >>= \a -> runReaderT (next a) environment)
  (>>) = (*>)

instance MonadFail m => MonadFail (ReaderT r m) where
  fail message = regardless (fail message)

instance Alternative m => Alternative (ReaderT r m) where
  empty = regardless empty
  (<|>) = alongside (<|>)

instance MonadPlus m => MonadPlus (ReaderT r m) where
  mzero = regardless mzero
  mplus = alongside mplus

instance MonadFix m => MonadFix (ReaderT r m) where
  mfix f = ReaderT (\environment -> mfix (\a -> runReaderT (f a) environment))

instance MonadZip m => MonadZip (ReaderT r m) where
  mzipWith combine = alongside (mzipWith combine)

instance MonadTrans (ReaderT r) where
  lift action = ReaderT (\_ -> runOnce action)

instance MonadIO m => MonadIO (ReaderT r m) where
  liftIO action = lift (liftIO action)

-- | The same as 'asks'.
reader :: Monad m => (r -> a) -> ReaderT r m a
reader = asks

-- | The result, given the environment.
runReader :: Reader r a -> r -> a
runReader action environment = runIdentity (runReaderT action environment)

-- | Changes the result.
mapReader :: (a -> b) -> Reader r a -> Reader r b
mapReader = fmap

-- | Runs the computation in an environment made from the present one.
withReader :: (r' -> r) -> Reader r a -> Reader r' a
withReader = withReaderT

-- | Changes the inner computation.
mapReaderT :: (m a -> n b) -> ReaderT r m a -> ReaderT r n b
mapReaderT change action = ReaderT (\environment -> change (runReaderT action environment))

-- | Runs the computation in an environment made from the present one.
withReaderT :: (r' -> r) -> ReaderT r m a -> ReaderT r' m a
withReaderT change action = ReaderT (\environment -> runReaderT action (change environment))

-- | The environment.
ask :: Monad m => ReaderT r m r
ask = asks id

-- | Runs the computation in a changed environment.
local :: (r -> r) -> ReaderT r m a -> ReaderT r m a
local = withReaderT

-- | A part of the environment.
asks :: Monad m => (r -> a) -> ReaderT r m a
asks part = ReaderT (\environment -> return (part environment))

-- | Lifts a @callCC@.
liftCallCC :: CallCC m a b -> CallCC (ReaderT r m) a b
liftCallCC callCC body = ReaderT (\environment -> callCC (\jump -> runReaderT (body (regardless . jump)) environment))

-- | Lifts a @catchError@.
liftCatch :: Catch e m a -> Catch e (ReaderT r m) a
liftCatch catch action handler = ReaderT $ \environment ->
  catch (runReaderT action environment) (\e -> runReaderT (handler e) environment)
