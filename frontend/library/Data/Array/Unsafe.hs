-- | The operations after which two arrays share their elements.
module Data.Array.Unsafe (castSTUArray, castIOUArray, unsafeFreeze, unsafeThaw) where

import Internal.Array.Operations
