-- | The class of monad transformers.
module Control.Monad.Trans.Class (MonadTrans (..)) where

-- | Type constructors that add an effect to any monad.
class MonadTrans t where
  -- | A computation of the inner monad, which does not use the added effect.
  lift :: Monad m => m a -> t m a
