-- | Mutable arrays of any type.
module Data.Array.MArray
  ( MArray (getBounds, newArray, newArray_), module Data.Ix
  , newListArray, readArray, writeArray, mapArray, mapIndices, getElems, getAssocs, freeze, thaw
  ) where

import Data.Ix
import Internal.Array.Mutable
import Internal.Array.Operations
