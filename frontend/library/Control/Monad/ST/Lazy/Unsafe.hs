-- | Operations that can break the promise that a lazy state thread is pure.
module Control.Monad.ST.Lazy.Unsafe (unsafeInterleaveST, unsafeIOToST) where

import qualified Internal.ST as Strict
import Internal.ST.Lazy

-- | Runs any action as part of a thread.
unsafeIOToST :: IO a -> ST s a
unsafeIOToST action = strictToLazyST (Strict.ST action)
