-- | The operations on any mutable array, and the ways between mutable and immutable ones.
module Internal.Array.Operations
  ( newListArray, readArray, writeArray, getElems, getAssocs, mapArray, mapIndices
  , freeze, thaw, unsafeFreeze, unsafeThaw, runSTArray, runSTUArray
  , unsafeFreezeSTUArray, unsafeThawSTUArray, castSTUArray, castIOUArray
  ) where

import Internal.Array (Array, storeElements)
import Internal.Array.Immutable
import Internal.Array.Mutable
import Internal.Array.Storage
import Internal.Ix
import Internal.ST (ST, runST)

-- | A new array with these bounds, and with its elements taken in order from the list.
newListArray :: (MArray a e m, Ix i) => (i, i) -> [e] -> m (a i e)
newListArray limits elements = do
  table <- newArray_ limits
  count <- getNumElements table
  storeElements count (unsafeWrite table) elements
  return table

-- | The element at an index.
readArray :: (MArray a e m, Ix i) => a i e -> i -> m e
readArray table i = mutableShape table >>= \shape -> unsafeRead table $! slotOf shape i

-- | Replaces the element at an index.
writeArray :: (MArray a e m, Ix i) => a i e -> i -> e -> m ()
writeArray table i x = mutableShape table >>= \shape -> let !position = slotOf shape i in unsafeWrite table position x

-- | The elements, in the order of their indices.
getElems :: forall a e m i. (MArray a e m, Ix i) => a i e -> m [e]
getElems table = getNumElements table >>= \count -> go (count - 1) []
  where
    go :: Int -> [e] -> m [e]
    go position later
      | position < 0 = return later
      | otherwise = unsafeRead table position >>= \x -> go (position - 1) (x : later)

-- | Each index with its element.
getAssocs :: (MArray a e m, Ix i) => a i e -> m [(i, e)]
getAssocs table = do
  limits <- getBounds table
  elements <- getElems table
  return (zip (range limits) elements)

-- | A new array with the same bounds, and with the function applied to each element.
mapArray :: (MArray a e' m, MArray a e m, Ix i) => (e' -> e) -> a i e' -> m (a i e)
mapArray f old = do
  new <- getBounds old >>= newArray_
  count <- getNumElements old
  mapM_ (\position -> unsafeRead old position >>= \x -> unsafeWrite new position (f x)) [0 .. count - 1]
  return new

-- | A new array with these bounds that takes each element from another, at the index that the function gives.
mapIndices :: (MArray a e m, Ix i, Ix j) => (i, i) -> (i -> j) -> a j e -> m (a i e)
mapIndices limits source old = do
  new <- newArray_ limits
  mapM_ (\i -> readArray old (source i) >>= writeArray new i) (range limits)
  return new

-- | An immutable copy.
freeze :: (Ix i, MArray a e m, IArray b e) => a i e -> m (b i e)
freeze table = freezeBy copyContents table

-- | 'freeze' with no copy if both arrays are boxed or both unboxed. The mutable one must not be changed afterwards.
unsafeFreeze :: (Ix i, MArray a e m, IArray b e) => a i e -> m (b i e)
unsafeFreeze table = freezeBy return table

freezeBy :: (Ix i, MArray a e m, IArray b e) => (Contents i e -> IO (Contents i e)) -> a i e -> m (b i e)
freezeBy prepare table = mutableContents prepare table >>= \contents -> case frozenOver contents of
  Just frozen -> return frozen
  Nothing -> do
    limits <- getBounds table
    elements <- getElems table
    return $! listArray limits elements

-- | A mutable copy.
thaw :: (Ix i, IArray a e, MArray b e m) => a i e -> m (b i e)
thaw table = thawBy copyContents table

-- | 'thaw' with no copy if both arrays are boxed or both unboxed. The immutable one must not be used afterwards.
unsafeThaw :: (Ix i, IArray a e, MArray b e m) => a i e -> m (b i e)
unsafeThaw table = thawBy return table

thawBy :: (Ix i, IArray a e, MArray b e m) => (Contents i e -> IO (Contents i e)) -> a i e -> m (b i e)
thawBy prepare table = mutableOver prepare (frozenContents table) >>= \case
  Just thawed -> return thawed
  Nothing -> newListArray (bounds table) (elems table)

-- | The array that a thread leaves, with no copy.
runSTArray :: (forall s. ST s (STArray s i e)) -> Array i e
runSTArray thread = runST (thread >>= \(STArray table) -> return table)

-- | The unboxed array that a thread leaves, with no copy.
runSTUArray :: (forall s. ST s (STUArray s i e)) -> UArray i e
runSTUArray thread = runST (thread >>= unsafeFreezeSTUArray)

-- | 'unsafeFreeze' for any type of element.
unsafeFreezeSTUArray :: STUArray s i e -> ST s (UArray i e)
unsafeFreezeSTUArray (STUArray table) = return $! table

-- | 'unsafeThaw' for any type of element.
unsafeThawSTUArray :: UArray i e -> ST s (STUArray s i e)
unsafeThawSTUArray table = return $! STUArray table

-- | The same bounds and the very same bytes, read as elements of another type.
castSTUArray :: STUArray s ix a -> ST s (STUArray s ix b)
castSTUArray (STUArray table) = return $! STUArray (recast table)

-- | 'castSTUArray' for 'IO'.
castIOUArray :: IOUArray ix a -> IO (IOUArray ix b)
castIOUArray (IOUArray table) = return $! IOUArray (recast table)

recast :: UArray i a -> UArray i b
recast (UArray shape bytes) = UArray shape bytes
