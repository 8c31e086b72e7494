-- | Immutable arrays that hold their elements themselves.
module Data.Array.Unboxed (UArray, module Data.Array.IArray) where

import Data.Array.IArray
import Internal.Array.Storage (UArray)
