-- | Immutable arrays of any type, boxed or unboxed.
module Data.Array.IArray
  ( IArray, module Data.Ix, Array
  , array, listArray, accumArray, (!), bounds, indices, elems, assocs, (//), accum, amap, ixmap
  ) where

import Data.Ix
import Internal.Array (Array)
import Internal.Array.Immutable
