-- | State threads that run only as far as their results are needed.
module Internal.ST.Lazy (ST, runST, fixST, strictToLazyST, lazyToStrictST, unsafeInterleaveST) where

import Control.Monad (ap, liftM)
import Control.Monad.Fix (MonadFix (..))
import qualified Control.Monad.ST.Unsafe as Unsafe
import Data.IORef
import Internal.IO (evaluate)
import Internal.Primitive (unsafePerformIO)
import qualified Internal.ST as Strict

-- | A point in a thread. Evaluating it runs all the actions before it.
--
-- Each action makes a new variable for the point after it, and reads that of the point before. So no two runs of an
-- action look alike to the optimiser, which could otherwise share them.
newtype Moment = Moment (IORef ())

-- | An action on the variables of the thread @s@, which runs when its result or that of a later one is needed.
newtype ST s a = ST (Moment -> (a, Moment))

type role ST nominal representational

from :: Moment -> ST s a -> (a, Moment)
from moment (ST run) = run moment

instance Functor (ST s) where
  fmap = liftM

instance Applicative (ST s) where
  pure a = ST (a,)
  (<*>) = ap

instance Monad (ST s) where
  earlier >>= later = ST (\before -> let (a, between) = from before earlier in from between (later a))

instance MonadFail (ST s) where
  fail = errorWithoutStackTrace

instance MonadFix (ST s) where
  mfix = fixST

now :: IO Moment
now = fmap Moment (newIORef ())

-- | The result of a thread. Its type keeps the thread's variables from getting out.
runST :: (forall s. ST s a) -> a
runST thread = unsafePerformIO (fmap (\start -> fst (from start thread)) now)

-- | Passes an action its own result.
fixST :: (a -> ST s a) -> ST s a
fixST f = ST (\before -> let outcome = from before (f (fst outcome)) in outcome)

-- | A strict action, which runs as a whole when it is needed.
strictToLazyST :: Strict.ST s a -> ST s a
strictToLazyST (Strict.ST action) = ST (perform action)

perform :: IO a -> Moment -> (a, Moment)
perform action (Moment before) = unsafePerformIO (readIORef before >> ((,) <$> action <*> now))
{-# NOINLINE perform #-}

-- | A lazy action, run to its end.
lazyToStrictST :: ST s a -> Strict.ST s a
lazyToStrictST action = Strict.ST (now >>= \start -> case from start action of (a, end) -> a <$ evaluate end)

-- | An action that later ones do not wait for.
unsafeInterleaveST :: ST s a -> ST s a
unsafeInterleaveST action = strictToLazyST (Unsafe.unsafeInterleaveST (lazyToStrictST action))
