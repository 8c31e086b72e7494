module Base where

import Data.IORef

newtype Counter = Counter (IORef Int)

new = Counter <$> newIORef 0
add n (Counter ref) = modifyIORef ref (+ n)
current (Counter ref) = readIORef ref
