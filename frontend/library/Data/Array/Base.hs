-- | The classes of arrays with the methods that check no bounds, and the operations on them.
module Data.Array.Base
  ( IArray (bounds, numElements, unsafeArray, unsafeAt, unsafeReplace, unsafeAccum, unsafeAccumArray), UArray
  , array, listArray, accumArray, (!), indices, elems, assocs, (//), accum, amap, ixmap
  , safeIndex, safeRangeSize, showsIArray, readIArray
  , MArray (getBounds, getNumElements, newArray, newArray_, unsafeNewArray_, unsafeRead, unsafeWrite), STUArray
  , newListArray, readArray, writeArray, getElems, getAssocs, mapArray, mapIndices, arrEleBottom
  , freeze, thaw, unsafeFreeze, unsafeThaw, unsafeFreezeSTUArray, unsafeThawSTUArray, castSTUArray
  ) where

import Internal.Array.Immutable
import Internal.Array.Mutable
import Internal.Array.Operations
import Internal.Array.Storage (UArray)
