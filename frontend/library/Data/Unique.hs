-- | Values that differ from all others of their type.
module Data.Unique (Unique, newUnique, hashUnique) where

import Data.IORef
import Internal.DeepSeq
import Internal.Primitive (unsafePerformIO)

-- | A value that equals only itself. One that is made later is greater.
newtype Unique = Unique Int
  deriving (Eq, Ord, NFData)

madeSoFar :: IORef Int
madeSoFar = unsafePerformIO (newIORef 0)
{-# NOINLINE madeSoFar #-}

-- | A value that has not been given out before.
newUnique :: IO Unique
newUnique = modifyIORef' madeSoFar (+ 1) >> fmap Unique (readIORef madeSoFar)

-- | A number for the value.
hashUnique :: Unique -> Int
hashUnique (Unique number) = number
