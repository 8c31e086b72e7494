-- | Mutable variables in the lazy 'ST'.
module Data.STRef.Lazy (STRef, newSTRef, readSTRef, writeSTRef, modifySTRef) where

import Data.STRef (STRef)
import qualified Data.STRef as Strict
import Internal.ST.Lazy

-- | A new variable with this value.
newSTRef :: a -> ST s (STRef s a)
newSTRef x = strictToLazyST (Strict.newSTRef x)

-- | The value of the variable.
readSTRef :: STRef s a -> ST s a
readSTRef variable = strictToLazyST (Strict.readSTRef variable)

-- | Replaces the value, without evaluating it.
writeSTRef :: STRef s a -> a -> ST s ()
writeSTRef variable x = strictToLazyST (Strict.writeSTRef variable x)

-- | Applies the function to the value, lazily.
modifySTRef :: STRef s a -> (a -> a) -> ST s ()
modifySTRef variable f = strictToLazyST (Strict.modifySTRef variable f)
