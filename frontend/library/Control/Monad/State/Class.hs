{-# LANGUAGE FunctionalDependencies, UndecidableInstances #-}

-- | The class of monads that have a state.
module Control.Monad.State.Class (MonadState (..), modify, modify', gets) where

import Control.Monad.Trans.Class (lift)
import qualified Control.Monad.Trans.Cont as Cont
import qualified Control.Monad.Trans.Error as Error
import qualified Control.Monad.Trans.Except as Except
import qualified Control.Monad.Trans.Identity as Identity
import qualified Control.Monad.Trans.List as List
import qualified Control.Monad.Trans.Maybe as Maybe
import qualified Control.Monad.Trans.RWS.Lazy as LazyRWS
import qualified Control.Monad.Trans.RWS.Strict as StrictRWS
import qualified Control.Monad.Trans.Reader as Reader
import qualified Control.Monad.Trans.State.Lazy as LazyState
import qualified Control.Monad.Trans.State.Strict as StrictState
import qualified Control.Monad.Trans.Writer.Lazy as LazyWriter
import qualified Control.Monad.Trans.Writer.Strict as StrictWriter

-- | Monads with a state of type @s@. An instance defines 'state', or both 'get' and 'put'.
class Monad m => MonadState s m | m -> s where
  -- | The state.
  get :: m s
  get = state (\current -> (current, current))

  -- | Replaces the state.
  put :: s -> m ()
  put new = state (\_ -> ((), new))

  -- | The computation that a function from a state to a result and a state stands for.
  state :: (s -> (a, s)) -> m a
  state step = get >>= \current -> let (a, new) = step current in put new >> return a

-- | Applies the function to the state, and leaves the new one unevaluated.
modify :: MonadState s m => (s -> s) -> m ()
modify change = state (\current -> ((), change current))

-- | Applies the function to the state, and evaluates the new one.
modify' :: MonadState s m => (s -> s) -> m ()
modify' change = get >>= \current -> put $! change current

-- | A part of the state.
gets :: MonadState s m => (s -> a) -> m a
gets part = get >>= \current -> return (part current)

instance Monad m => MonadState s (LazyState.StateT s m) where
  get = LazyState.get
  put = LazyState.put
  state = LazyState.state

instance Monad m => MonadState s (StrictState.StateT s m) where
  get = StrictState.get
  put = StrictState.put
  state = StrictState.state

instance (Monoid w, Monad m) => MonadState s (LazyRWS.RWST r w s m) where
  get = LazyRWS.get
  put = LazyRWS.put
  state = LazyRWS.state

instance (Monoid w, Monad m) => MonadState s (StrictRWS.RWST r w s m) where
  get = StrictRWS.get
  put = StrictRWS.put
  state = StrictRWS.state

instance MonadState s m => MonadState s (Cont.ContT r m) where
  get = lift get
  put new = lift (put new)
  state step = lift (state step)

instance (Error.Error e, MonadState s m) => MonadState s (Error.ErrorT e m) where
  get = lift get
  put new = lift (put new)
  state step = lift (state step)

instance MonadState s m => MonadState s (Except.ExceptT e m) where
  get = lift get
  put new = lift (put new)
  state step = lift (state step)

instance MonadState s m => MonadState s (Identity.IdentityT m) where
  get = lift get
  put new = lift (put new)
  state step = lift (state step)

instance MonadState s m => MonadState s (List.ListT m) where
  get = lift get
  put new = lift (put new)
  state step = lift (state step)

instance MonadState s m => MonadState s (Maybe.MaybeT m) where
  get = lift get
  put new = lift (put new)
  state step = lift (state step)

instance MonadState s m => MonadState s (Reader.ReaderT r m) where
  get = lift get
  put new = lift (put new)
  state step = lift (state step)

instance (Monoid w, MonadState s m) => MonadState s (LazyWriter.WriterT w m) where
  get = lift get
  put new = lift (put new)
  state step = lift (state step)

instance (Monoid w, MonadState s m) => MonadState s (StrictWriter.WriterT w m) where
  get = lift get
  put new = lift (put new)
  state step = lift (state step)
