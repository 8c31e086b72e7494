{-# LANGUAGE FunctionalDependencies, UndecidableInstances #-}

-- | The class of monads that have an output.
module Control.Monad.Writer.Class (MonadWriter (..), listens, censor) where

import Control.Monad.Trans.Class (lift)
import qualified Control.Monad.Trans.Error as Error
import qualified Control.Monad.Trans.Except as Except
import qualified Control.Monad.Trans.Identity as Identity
import qualified Control.Monad.Trans.Maybe as Maybe
import qualified Control.Monad.Trans.RWS.Lazy as LazyRWS
import qualified Control.Monad.Trans.RWS.Strict as StrictRWS
import qualified Control.Monad.Trans.Reader as Reader
import qualified Control.Monad.Trans.State.Lazy as LazyState
import qualified Control.Monad.Trans.State.Strict as StrictState
import qualified Control.Monad.Trans.Writer.Lazy as LazyWriter
import qualified Control.Monad.Trans.Writer.Strict as StrictWriter

-- | Monads with an output of type @w@. An instance defines 'listen', 'pass', and either 'writer' or 'tell'.
class (Monoid w, Monad m) => MonadWriter w m | m -> w where
  -- | The computation with the given result and output.
  writer :: (a, w) -> m a
  writer outcome = tell (snd outcome) >> return (fst outcome)

  -- | Adds to the output.
  tell :: w -> m ()
  tell output = writer ((), output)

  -- | Runs the computation, and gives its output beside its result.
  listen :: m a -> m (a, w)

  -- | Runs the computation, and applies the function that it gives to its output.
  pass :: m (a, w -> w) -> m a

-- | Runs the computation, and gives a part of its output beside its result.
listens :: MonadWriter w m => (w -> b) -> m a -> m (a, b)
listens part action = listen action >>= \ ~(a, output) -> return (a, part output)

-- | Runs the computation, and applies the function to its output.
censor :: MonadWriter w m => (w -> w) -> m a -> m a
censor change action = pass (action >>= \a -> return (a, change))

instance Monoid w => MonadWriter w ((,) w) where
  writer ~(a, output) = (output, a)
  tell output = (output, ())
  listen ~(output, a) = (output, (a, output))
  pass ~(output, (a, change)) = (change output, a)

instance (Monoid w, Monad m) => MonadWriter w (LazyWriter.WriterT w m) where
  writer = LazyWriter.writer
  tell = LazyWriter.tell
  listen = LazyWriter.listen
  pass = LazyWriter.pass

instance (Monoid w, Monad m) => MonadWriter w (StrictWriter.WriterT w m) where
  writer = StrictWriter.writer
  tell = StrictWriter.tell
  listen = StrictWriter.listen
  pass = StrictWriter.pass

instance (Monoid w, Monad m) => MonadWriter w (LazyRWS.RWST r w s m) where
  writer = LazyRWS.writer
  tell = LazyRWS.tell
  listen = LazyRWS.listen
  pass = LazyRWS.pass

instance (Monoid w, Monad m) => MonadWriter w (StrictRWS.RWST r w s m) where
  writer = StrictRWS.writer
  tell = StrictRWS.tell
  listen = StrictRWS.listen
  pass = StrictRWS.pass

instance (Error.Error e, MonadWriter w m) => MonadWriter w (Error.ErrorT e m) where
  writer outcome = lift (writer outcome)
  tell output = lift (tell output)
  listen = Error.liftListen listen
  pass = Error.liftPass pass

instance MonadWriter w m => MonadWriter w (Except.ExceptT e m) where
  writer outcome = lift (writer outcome)
  tell output = lift (tell output)
  listen = Except.liftListen listen
  pass = Except.liftPass pass

instance MonadWriter w m => MonadWriter w (Identity.IdentityT m) where
  writer outcome = lift (writer outcome)
  tell output = lift (tell output)
  listen = Identity.mapIdentityT listen
  pass = Identity.mapIdentityT pass

instance MonadWriter w m => MonadWriter w (Maybe.MaybeT m) where
  writer outcome = lift (writer outcome)
  tell output = lift (tell output)
  listen = Maybe.liftListen listen
  pass = Maybe.liftPass pass

instance MonadWriter w m => MonadWriter w (Reader.ReaderT r m) where
  writer outcome = lift (writer outcome)
  tell output = lift (tell output)
  listen = Reader.mapReaderT listen
  pass = Reader.mapReaderT pass

instance MonadWriter w m => MonadWriter w (LazyState.StateT s m) where
  writer outcome = lift (writer outcome)
  tell output = lift (tell output)
  listen = LazyState.liftListen listen
  pass = LazyState.liftPass pass

instance MonadWriter w m => MonadWriter w (StrictState.StateT s m) where
  writer outcome = lift (writer outcome)
  tell output = lift (tell output)
  listen = StrictState.liftListen listen
  pass = StrictState.liftPass pass
