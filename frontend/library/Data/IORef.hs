-- | Mutable variables in 'IO'.
module Data.IORef
  ( IORef, newIORef, readIORef, writeIORef, modifyIORef, modifyIORef'
  , atomicModifyIORef, atomicModifyIORef', atomicWriteIORef
  ) where

import Internal.Primitive

-- | A variable that holds an @a@. Two are equal if they are the same variable.
newtype IORef a = IORef (Ref a)

instance Eq (IORef a) where
  IORef left == IORef right = sameCell left right

foreign import prim "newCell#" newCell :: a -> IO (Ref a)
foreign import prim "readCell#" readCell :: Ref a -> IO a
foreign import prim "writeCell#" writeCell :: Ref a -> a -> IO ()
foreign import prim "sameCell#" sameCell :: Ref a -> Ref a -> Bool

-- | A new variable with this value.
newIORef :: a -> IO (IORef a)
newIORef x = newCell x `bindIO` \cell -> returnIO (IORef cell)

-- | The value of the variable.
readIORef :: IORef a -> IO a
readIORef (IORef cell) = readCell cell

-- | Replaces the value, without evaluating it.
writeIORef :: IORef a -> a -> IO ()
writeIORef (IORef cell) x = writeCell cell x

-- | Applies the function to the value, lazily.
modifyIORef :: IORef a -> (a -> a) -> IO ()
modifyIORef (IORef cell) f = readCell cell `bindIO` \x -> writeCell cell (f x)

-- | Applies the function to the value, and evaluates the result before storing it.
modifyIORef' :: IORef a -> (a -> a) -> IO ()
modifyIORef' (IORef cell) f = readCell cell `bindIO` \x -> let !y = f x in writeCell cell y

-- | Stores the first component of the function's pair, and gives the second. Only the pair is evaluated.
atomicModifyIORef :: IORef a -> (a -> (a, b)) -> IO b
atomicModifyIORef variable f = do
  old <- readIORef variable
  let pair = f old
  writeIORef variable (fst pair)
  case pair of (_, result) -> return result

-- | The same, but both components are evaluated.
atomicModifyIORef' :: IORef a -> (a -> (a, b)) -> IO b
atomicModifyIORef' variable f = do
  !result <- atomicModifyIORef variable (\old -> case f old of pair@(!_, _) -> pair)
  return result

-- | The same as 'writeIORef', since there is only one thread.
atomicWriteIORef :: IORef a -> a -> IO ()
atomicWriteIORef = writeIORef
