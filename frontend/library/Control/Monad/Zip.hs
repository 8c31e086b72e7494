-- | Monads whose computations can be combined position by position.
module Control.Monad.Zip (MonadZip (..)) where

import Control.Monad (liftM, liftM2)
import Data.Complex (Complex)
import Data.Functor.Identity (Identity (..))
import Data.Monoid (Alt (..), Dual, First, Last, Product, Sum)
import Data.Ord (Down)
import Data.Proxy (Proxy (..))

-- | Monads with a generalisation of 'zip'. An instance defines 'mzip' or 'mzipWith'.
class Monad m => MonadZip m where
  -- | Pairs the results at each position.
  mzip :: m a -> m b -> m (a, b)
  mzip = mzipWith (,)

  -- | Combines the results at each position.
  mzipWith :: (a -> b -> c) -> m a -> m b -> m c
  mzipWith combine left right = liftM (uncurry combine) (mzip left right)

  -- | Separates the pairs.
  munzip :: m (a, b) -> (m a, m b)
  munzip pairs = (liftM fst pairs, liftM snd pairs)

instance MonadZip [] where
  mzip = zip
  mzipWith = zipWith
  munzip = unzip

instance MonadZip Identity where
  mzipWith = liftM2
  munzip (Identity (a, b)) = (Identity a, Identity b)

instance MonadZip Maybe where
  mzipWith = liftM2

instance MonadZip Proxy where
  mzipWith _ _ _ = Proxy

instance MonadZip Dual where
  mzipWith = liftM2

instance MonadZip Sum where
  mzipWith = liftM2

instance MonadZip Product where
  mzipWith = liftM2

instance MonadZip First where
  mzipWith = liftM2

instance MonadZip Last where
  mzipWith = liftM2

instance MonadZip Down where
  mzipWith = liftM2

instance MonadZip Complex where
  mzipWith = liftM2

instance MonadZip f => MonadZip (Alt f) where
  mzipWith combine (Alt left) (Alt right) = Alt (mzipWith combine left right)
