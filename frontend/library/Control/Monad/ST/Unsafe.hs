-- | Operations that can break the promise that a state thread is pure.
module Control.Monad.ST.Unsafe (unsafeInterleaveST, unsafeDupableInterleaveST, unsafeIOToST, unsafeSTToIO) where

import Internal.IO (unsafeInterleaveIO)
import Internal.ST

-- | Puts the action off until its result is needed.
unsafeInterleaveST, unsafeDupableInterleaveST :: ST s a -> ST s a
unsafeInterleaveST (ST action) = ST (unsafeInterleaveIO action)
unsafeDupableInterleaveST = unsafeInterleaveST

-- | Runs any action as part of a thread.
unsafeIOToST :: IO a -> ST s a
unsafeIOToST = ST

-- | Runs an action of any thread as part of 'IO'.
unsafeSTToIO :: ST s a -> IO a
unsafeSTToIO (ST action) = action
