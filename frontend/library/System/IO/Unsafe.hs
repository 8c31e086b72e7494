-- | Actions that run as part of evaluation, at no fixed time.
module System.IO.Unsafe (unsafePerformIO, unsafeDupablePerformIO, unsafeInterleaveIO, unsafeFixIO) where

import Internal.Exception (NonTermination (..))
import Internal.IO (fixWith, unsafeInterleaveIO)
import Internal.Primitive (unsafePerformIO)

-- | The same as 'unsafePerformIO', since there is only one thread.
unsafeDupablePerformIO :: IO a -> a
unsafeDupablePerformIO = unsafePerformIO

-- | Passes an action its own result.
unsafeFixIO :: (a -> IO a) -> IO a
unsafeFixIO = fixWith NonTermination
