-- | Computations that are given their own result.
module Control.Monad.Fix (MonadFix (..), fix) where

import Control.Monad.ST (ST, fixST)
import Data.Complex (Complex (..), imagPart, realPart)
import Data.Function (fix)
import Data.Functor.Identity (Identity (..))
import Data.Monoid (Alt (..), Ap (..), Dual (..), First (..), Last (..), Product (..), Sum (..))
import Data.Ord (Down (..))
import System.IO (fixIO)

-- | Monads in which a value can be defined in terms of itself while the effects happen once.
class Monad m => MonadFix m where
  -- | Passes the computation its own result, which it must not evaluate before it has given it.
  mfix :: (a -> m a) -> m a

-- | 'mfix' for a pure computation, given the way to take out its result.
fixThrough :: (m a -> a) -> (a -> m a) -> m a
fixThrough result f = fix (\computation -> f (result computation))

instance MonadFix Maybe where
  mfix = fixThrough (maybe (errorWithoutStackTrace "mfix Maybe: Nothing") id)

instance MonadFix (Either e) where
  mfix = fixThrough (either (\_ -> errorWithoutStackTrace "mfix Either: Left") id)

instance MonadFix [] where
  mfix f = case fixThrough head f of
    first : _ -> first : mfix (\a -> tail (f a))
    [] -> []

instance MonadFix ((->) r) where
  mfix f r = fix (\a -> f a r)

instance MonadFix IO where
  mfix = fixIO

instance MonadFix (ST s) where
  mfix = fixST

instance MonadFix Identity where
  mfix = fixThrough runIdentity

instance MonadFix Dual where
  mfix = fixThrough getDual

instance MonadFix Sum where
  mfix = fixThrough getSum

instance MonadFix Product where
  mfix = fixThrough getProduct

instance MonadFix Down where
  mfix = fixThrough getDown

instance MonadFix First where
  mfix f = First (mfix (getFirst . f))

instance MonadFix Last where
  mfix f = Last (mfix (getLast . f))

instance MonadFix f => MonadFix (Alt f) where
  mfix f = Alt (mfix (getAlt . f))

instance MonadFix f => MonadFix (Ap f) where
  mfix f = Ap (mfix (getAp . f))

instance MonadFix Complex where
  mfix f = fix (realPart . f) :+ fix (imagPart . f)
