-- | Raising and handling exceptions. A program has one thread, so none is asynchronous and masking does nothing.
module Control.Exception
  ( -- The types
    SomeException (..), Exception (..), IOException, ArithException (..), ArrayException (..), AssertionFailed (..)
  , SomeAsyncException (..), AsyncException (..), asyncExceptionToException, asyncExceptionFromException
  , NonTermination (..), NestedAtomically (..), BlockedIndefinitelyOnMVar (..), BlockedIndefinitelyOnSTM (..)
  , AllocationLimitExceeded (..), CompactionFailed (..), Deadlock (..), NoMethodError (..), PatternMatchFail (..)
  , RecConError (..), RecSelError (..), RecUpdError (..), ErrorCall (..), TypeError (..)
    -- Raising and catching
  , throw, throwIO, ioError, assert, evaluate, mapException
  , catch, catches, Handler (..), catchJust, handle, handleJust, try, tryJust
    -- Cleaning up
  , bracket, bracket_, bracketOnError, finally, onException
    -- Masking
  , MaskingState (..), getMaskingState, mask, mask_, uninterruptibleMask, uninterruptibleMask_
  , interruptible, allowInterrupt
  ) where

import Internal.Exception
import Internal.Exception.Types
import Internal.IO (evaluate)
import Internal.IOError (IOException, ioError)
import Internal.Primitive (unsafePerformIO)

-- | The second argument, if the first holds.
assert :: Bool -> a -> a
assert holds x = if holds then x else throw (AssertionFailed "Assertion failed")

-- | The value, but with another exception in place of one that it raises.
mapException :: (Exception e1, Exception e2) => (e1 -> e2) -> a -> a
mapException f x = unsafePerformIO (evaluate x `catch` \e -> throwIO (f e))

-- | A handler for some type of exception.
data Handler a = forall e. Exception e => Handler (e -> IO a)

instance Functor Handler where
  fmap f (Handler handler) = Handler (\e -> fmap f (handler e))

-- | Runs the action, and the first handler that fits an exception that it raises.
catches :: forall a. IO a -> [Handler a] -> IO a
catches action handlers = action `catch` offer handlers
  where
    offer :: [Handler a] -> SomeException -> IO a
    offer [] raised = rethrowIO raised
    offer (Handler handler : others) raised = maybe (offer others raised) handler (fromException raised)

-- | 'catch' for the exceptions that the function selects.
catchJust :: Exception e => (e -> Maybe b) -> IO a -> (b -> IO a) -> IO a
catchJust select action handler = action `catch` \e -> maybe (rethrowIO e) handler (select e)

-- | 'catch' with the handler first.
handle :: Exception e => (e -> IO a) -> IO a -> IO a
handle handler action = catch action handler

-- | 'catchJust' with the handler first.
handleJust :: Exception e => (e -> Maybe b) -> (b -> IO a) -> IO a -> IO a
handleJust select handler action = catchJust select action handler

-- | The action's result, or the exception of this type that it raises.
try :: Exception e => IO a -> IO (Either e a)
try action = fmap Right action `catch` \e -> return (Left e)

-- | 'try' for the exceptions that the function selects.
tryJust :: Exception e => (e -> Maybe b) -> IO a -> IO (Either b a)
tryJust select action = catchJust select (fmap Right action) (\selected -> return (Left selected))

-- | Runs the first action, the third, and then the second however the third ends.
bracket_ :: IO a -> IO b -> IO c -> IO c
bracket_ before after action = before >> (action `finally` after)

-- | 'bracket' that releases the resource only if there is an exception.
bracketOnError :: IO a -> (a -> IO b) -> (a -> IO c) -> IO c
bracketOnError acquire release use = acquire >>= \resource -> use resource `onException` release resource

-- | Runs the second action after the first, however that ends.
finally :: IO a -> IO b -> IO a
finally action cleanUp = (action `onException` cleanUp) <* cleanUp

-- | Whether asynchronous exceptions are held back.
data MaskingState = Unmasked | MaskedInterruptible | MaskedUninterruptible
  deriving (Eq, Show)

-- | Always 'Unmasked'.
getMaskingState :: IO MaskingState
getMaskingState = return Unmasked

-- | Runs the action, and gives it a function that would lift the mask.
mask :: ((forall a. IO a -> IO a) -> IO b) -> IO b
mask action = action interruptible

-- | Runs the action.
mask_ :: IO a -> IO a
mask_ action = action

-- | The same as 'mask'.
uninterruptibleMask :: ((forall a. IO a -> IO a) -> IO b) -> IO b
uninterruptibleMask action = action interruptible

-- | Runs the action.
uninterruptibleMask_ :: IO a -> IO a
uninterruptibleMask_ action = action

-- | Runs the action.
interruptible :: IO a -> IO a
interruptible action = action

-- | Does nothing.
allowInterrupt :: IO ()
allowInterrupt = return ()
