-- | Variables that may be empty. A program has one thread, so to wait for one raises 'BlockedIndefinitelyOnMVar'.
module Control.Concurrent.MVar
  ( MVar, newEmptyMVar, newMVar, takeMVar, putMVar, readMVar, swapMVar, tryTakeMVar, tryPutMVar, tryReadMVar
  , isEmptyMVar, withMVar, withMVarMasked, modifyMVar_, modifyMVar, modifyMVarMasked_, modifyMVarMasked
  ) where

import Control.Exception
import Control.Monad (unless)
import Data.IORef
import Data.Maybe (isNothing)
import Internal.DeepSeq

-- | A variable that is empty or holds an @a@. Two are equal if they are the same variable.
newtype MVar a = MVar (IORef (Maybe a))
  deriving (Eq, NFData)

instance NFData1 MVar where
  liftRnf _ = rwhnf

-- | A new variable that is empty.
newEmptyMVar :: IO (MVar a)
newEmptyMVar = fmap MVar (newIORef Nothing)

-- | A new variable with this value.
newMVar :: a -> IO (MVar a)
newMVar x = fmap MVar (newIORef (Just x))

-- | The value, if there is one.
tryReadMVar :: MVar a -> IO (Maybe a)
tryReadMVar (MVar contents) = readIORef contents

-- | Empties the variable, and gives the value if it had one.
tryTakeMVar :: MVar a -> IO (Maybe a)
tryTakeMVar (MVar contents) = readIORef contents <* writeIORef contents Nothing

-- | Fills the variable if it is empty, and tells whether it was.
tryPutMVar :: MVar a -> a -> IO Bool
tryPutMVar (MVar contents) x = readIORef contents >>= \case
  Nothing -> True <$ writeIORef contents (Just x)
  Just _ -> return False

-- | Whether the variable is empty.
isEmptyMVar :: MVar a -> IO Bool
isEmptyMVar variable = fmap isNothing (tryReadMVar variable)

waitForever :: IO a
waitForever = throwIO BlockedIndefinitelyOnMVar

-- | The value of a full variable.
readMVar :: MVar a -> IO a
readMVar variable = tryReadMVar variable >>= maybe waitForever return

-- | Empties a full variable, and gives its value.
takeMVar :: MVar a -> IO a
takeMVar variable = tryTakeMVar variable >>= maybe waitForever return

-- | Fills an empty variable.
putMVar :: MVar a -> a -> IO ()
putMVar variable x = tryPutMVar variable x >>= \wasEmpty -> unless wasEmpty waitForever

-- | Replaces the value of a full variable, and gives the old one.
swapMVar :: MVar a -> a -> IO a
swapMVar variable x = takeMVar variable <* putMVar variable x

-- | Takes the value for the time of an action, and puts it back however that ends.
withMVar, withMVarMasked :: MVar a -> (a -> IO b) -> IO b
withMVar variable use = bracket (takeMVar variable) (putMVar variable) use
withMVarMasked = withMVar

-- | Takes the value, and puts in what the action makes of it, or the old value if the action raises an exception.
modifyMVar_, modifyMVarMasked_ :: MVar a -> (a -> IO a) -> IO ()
modifyMVar_ variable change = modifyMVar variable (\old -> fmap (,()) (change old))
modifyMVarMasked_ = modifyMVar_

-- | 'modifyMVar_' with a result.
modifyMVar, modifyMVarMasked :: MVar a -> (a -> IO (a, b)) -> IO b
modifyMVar variable change = do
  (new, result) <- bracketOnError (takeMVar variable) (putMVar variable) (\old -> change old >>= evaluate)
  result <$ putMVar variable new
modifyMVarMasked = modifyMVar
