-- | Mutable variables in 'ST'.
module Data.STRef (STRef, newSTRef, readSTRef, writeSTRef, modifySTRef, modifySTRef') where

import Data.IORef
import Internal.ST

-- | A variable of the thread @s@ that holds an @a@. Two are equal if they are the same variable.
newtype STRef s a = STRef (IORef a)

type role STRef nominal representational

instance Eq (STRef s a) where
  STRef left == STRef right = left == right

-- | A new variable with this value.
newSTRef :: a -> ST s (STRef s a)
newSTRef x = ST (newIORef x >>= \variable -> return (STRef variable))

-- | The value of the variable.
readSTRef :: STRef s a -> ST s a
readSTRef (STRef variable) = ST (readIORef variable)

-- | Replaces the value, without evaluating it.
writeSTRef :: STRef s a -> a -> ST s ()
writeSTRef (STRef variable) x = ST (writeIORef variable x)

-- | Applies the function to the value, lazily.
modifySTRef :: STRef s a -> (a -> a) -> ST s ()
modifySTRef (STRef variable) f = ST (modifyIORef variable f)

-- | Applies the function to the value, and evaluates the result before storing it.
modifySTRef' :: STRef s a -> (a -> a) -> ST s ()
modifySTRef' (STRef variable) f = ST (modifyIORef' variable f)
