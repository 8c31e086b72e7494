-- | Mutable arrays in 'ST', boxed and unboxed.
module Data.Array.ST (STArray, STUArray, module Data.Array.MArray, runSTArray, runSTUArray) where

import Data.Array.MArray
import Internal.Array.Mutable (STArray, STUArray)
import Internal.Array.Operations (runSTArray, runSTUArray)
