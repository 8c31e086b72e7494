-- | Monads that are built on 'IO'.
module Control.Monad.IO.Class (MonadIO (..)) where

-- | Monads that can run an action of 'IO'.
class Monad m => MonadIO m where
  -- | The action, as a computation of this monad.
  liftIO :: IO a -> m a

instance MonadIO IO where
  liftIO action = action
