-- | State threads, which are actions that reach only their own variables.
module Internal.ST (ST (..), RealWorld, runST, fixST, stToIO) where

import Internal.Exception (NonTermination (..))
import Internal.IO (fixWith)
import Internal.Monad
import Internal.Monoid
import Internal.Primitive

-- | An action on the variables of the thread @s@, which gives an @a@.
newtype ST s a = ST (IO a)
  deriving (Functor, Applicative, Monad, Semigroup, Monoid)

type role ST nominal representational

-- | The thread that 'IO' runs in.
data RealWorld

instance MonadFail (ST s) where
  fail = errorWithoutStackTrace

instance Show (ST s a) where
  showsPrec _ _ = showString "<<ST action>>"

-- | The result of a thread. Its type keeps the thread's variables from getting out.
runST :: (forall s. ST s a) -> a
runST thread = unsafePerformIO (stToIO thread)

-- | Passes an action its own result.
fixST :: (a -> ST s a) -> ST s a
fixST f = ST (fixWith NonTermination (\x -> case f x of ST action -> action))

-- | Runs an action as part of 'IO'.
stToIO :: ST RealWorld a -> IO a
stToIO (ST action) = action
