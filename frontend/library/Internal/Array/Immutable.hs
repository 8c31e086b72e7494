{-# LANGUAGE CPP #-}

-- | The class of immutable arrays, its instances, and the operations on any such array.
module Internal.Array.Immutable
  ( IArray (..), array, listArray, accumArray, (!), indices, elems, assocs, (//), accum, amap, ixmap
  , safeIndex, safeRangeSize, showsIArray, readIArray
  ) where

import Data.Int
import Data.Word
import Internal.Array (Array, missingElement, readsArray, showsArray, storeElements)
import Internal.Array.Storage
import Internal.Ix
import Internal.List (build)
import Internal.Primitive (once)
import Text.Read (Read (..), ReadPrec, readListPrecDefault)

infixl 9 !, //

-- | Immutable arrays of the type @a@ can hold an @e@. The unsafe methods take positions from zero, and check none.
class IArray a e where
  -- | The least and the greatest index.
  bounds :: Ix i => a i e -> (i, i)
  -- | The number of elements.
  numElements :: Ix i => a i e -> Int
  -- | 'array' by position.
  unsafeArray :: Ix i => (i, i) -> [(Int, e)] -> a i e
  -- | The element at a position.
  unsafeAt :: Ix i => a i e -> Int -> e
  -- | '//' by position.
  unsafeReplace :: Ix i => a i e -> [(Int, e)] -> a i e
  -- | 'accum' by position.
  unsafeAccum :: Ix i => (e -> e' -> e) -> a i e -> [(Int, e')] -> a i e
  -- | 'accumArray' by position.
  unsafeAccumArray :: Ix i => (e -> e' -> e) -> e -> (i, i) -> [(Int, e')] -> a i e

  -- The other methods are hidden from programs. With them the library's types take short cuts.

  -- | The bounds, and what follows from them.
  frozenShape :: Ix i => a i e -> Shape i
  -- | 'listArray'.
  fromElements :: Ix i => (i, i) -> [e] -> a i e
  -- | The array of this shape in which the function gives the element at each position.
  generate :: Ix i => Shape i -> (Int -> e) -> a i e
  -- | Passes on the element at a position, in such a way that it does not hold the array.
  withElement :: Ix i => a i e -> Int -> (e -> r) -> r
  -- | What is behind the array.
  frozenContents :: a i e -> Contents i e
  -- | The array that has these contents behind it, if they are of its form.
  frozenOver :: Contents i e -> Maybe (a i e)

  unsafeReplace table elements = unbox (unsafeReplace (box table) elements)
  unsafeAccum combine table values = unbox (unsafeAccum combine (box table) values)
  unsafeAccumArray combine initial limits values = unbox (unsafeAccumArray combine initial limits values)
  frozenShape table = measure (bounds table)
  fromElements limits elements = unsafeArray limits (zip [0 .. safeRangeSize limits - 1] elements)
  generate shape element = fromElements (shapeBounds shape) (map element [0 ..])
  withElement table position use = use (unsafeAt table position)
  frozenContents _ = Hidden
  frozenOver _ = Nothing

box :: (IArray a e, Ix i) => a i e -> Array i e
box table = listArray (bounds table) (elems table)

unbox :: (IArray a e, Ix i) => Array i e -> a i e
unbox table = listArray (bounds table) (elems table)

-- One instance for all packed types would let a constraint such as @IArray UArray e@ be simplified to one that no
-- program can name. So each has its own.
#define STORED(Table, Element) instance IArray Table Element where \
  { bounds table = shapeBounds (storedShape table) \
  ; numElements table = shapeSize (storedShape table) \
  ; unsafeArray limits elements = createArray (allocate (measure limits) missingElement) (storeAll elements) \
  ; unsafeAt table position = withStored table position id \
  ; unsafeReplace table elements = createArray (duplicate table) (storeAll elements) \
  ; unsafeAccum combine table values = createArray (duplicate table) (combineAll combine values) \
  ; unsafeAccumArray combine initial limits values = \
      createArray (allocateFilled (measure limits) initial) (combineAll combine values) \
  ; frozenShape table = storedShape table \
  ; fromElements limits elements = createArray (allocate (measure limits) missingElement) \
      (\table -> storeElements (shapeSize (storedShape table)) (store table) elements) \
  ; generate shape element = createArray (allocate shape missingElement) \
      (\table -> mapM_ (\position -> store table position (element position)) [0 .. shapeSize shape - 1]) \
  ; withElement table position use = withStored table position use \
  ; frozenContents = asContents \
  ; frozenOver = fromContents \
  }

STORED(Array, e)
STORED(UArray, Bool)
STORED(UArray, Char)
STORED(UArray, Double)
STORED(UArray, Float)
STORED(UArray, Int)
STORED(UArray, Int8)
STORED(UArray, Int16)
STORED(UArray, Int32)
STORED(UArray, Int64)
STORED(UArray, Word)
STORED(UArray, Word8)
STORED(UArray, Word16)
STORED(UArray, Word32)
STORED(UArray, Word64)

-- | 'rangeSize', but an error if that is negative.
safeRangeSize :: Ix i => (i, i) -> Int
safeRangeSize limits = checkedSize (rangeSize limits)

-- | 'index', but an error unless that is a position in an array of the given size.
safeIndex :: Ix i => (i, i) -> Int -> i -> Int
safeIndex limits size i = checkedIndex limits size i

-- The associations, with a position for each index.
positioned :: Ix i => Shape i -> [(i, a)] -> [(Int, a)]
positioned shape associations = [(slotOf shape i, x) | (i, x) <- associations]

-- | The array with these bounds and associations. Of two for one index, the later counts.
array :: (IArray a e, Ix i) => (i, i) -> [(i, e)] -> a i e
array limits associations = let !shape = measure limits in unsafeArray limits (positioned shape associations)

-- | The array with these bounds, and with its elements taken in order from the list.
listArray :: (IArray a e, Ix i) => (i, i) -> [e] -> a i e
listArray limits elements = fromElements limits elements

-- | The array in which each element is a strict left fold of the values that are associated with its index.
accumArray :: (IArray a e, Ix i) => (e -> e' -> e) -> e -> (i, i) -> [(i, e')] -> a i e
accumArray combine initial limits associations =
  let !shape = measure limits in unsafeAccumArray combine initial limits (positioned shape associations)

-- | The element at an index.
(!) :: (IArray a e, Ix i) => a i e -> i -> e
table ! i = unsafeAt table $! slotOf (frozenShape table) i

-- | The indices, in order.
indices :: (IArray a e, Ix i) => a i e -> [i]
indices table = range (bounds table)

-- | The elements, in the order of their indices.
elems :: (IArray a e, Ix i) => a i e -> [e]
elems table = build (\step end ->
  foldr (\position rest -> withElement table position (\x -> step x rest)) end [0 .. numElements table - 1])

-- | Each index with its element.
assocs :: (IArray a e, Ix i) => a i e -> [(i, e)]
assocs table = build (\step end -> foldr (\i next -> once (\ !position ->
  if position == numElements table then end else withElement table position (\x -> step (i, x) (next (position + 1)))))
  (once (\ !_ -> end)) (indices table) 0)

-- | A copy with some elements replaced.
(//) :: (IArray a e, Ix i) => a i e -> [(i, e)] -> a i e
table // associations = unsafeReplace table (positioned (frozenShape table) associations)

-- | A copy with values folded strictly into some elements.
accum :: (IArray a e, Ix i) => (e -> e' -> e) -> a i e -> [(i, e')] -> a i e
accum combine table associations = unsafeAccum combine table (positioned (frozenShape table) associations)

-- | The array with the same bounds, and with the function applied to each element.
amap :: (IArray a e', IArray a e, Ix i) => (e' -> e) -> a i e' -> a i e
amap f table = generate (frozenShape table) (\position -> withElement table position f)

-- | The array with these bounds that finds each element in another, at the index that the function gives.
ixmap :: (IArray a e, Ix i, Ix j) => (i, i) -> (i -> j) -> a j e -> a i e
ixmap limits source table = array limits [(i, table ! source i) | i <- range limits]

-- | 'showsPrec' for any immutable array.
showsIArray :: (IArray a e, Ix i, Show i, Show e) => Int -> a i e -> ShowS
showsIArray precedence table = showsArray precedence (bounds table) (assocs table)

-- | 'readPrec' for any immutable array.
readIArray :: (IArray a e, Ix i, Read i, Read e) => ReadPrec (a i e)
readIArray = readsArray array

instance (Ix i, Eq e, IArray UArray e) => Eq (UArray i e) where
  x == y
    | numElements x == 0 = numElements y == 0
    | otherwise = bounds x == bounds y && all same [0 .. min (numElements x) (numElements y) - 1]
    where
      same :: Int -> Bool
      same position = unsafeAt x position == unsafeAt y position

instance (Ix i, Ord e, IArray UArray e) => Ord (UArray i e) where
  compare x y
    | bounds x == bounds y = foldr compareAt EQ [0 .. min (numElements x) (numElements y) - 1]
    | otherwise = compare (assocs x) (assocs y)
    where
      compareAt :: Int -> Ordering -> Ordering
      compareAt position later = compare (unsafeAt x position) (unsafeAt y position) <> later

instance (Ix i, Show i, Show e, IArray UArray e) => Show (UArray i e) where
  showsPrec = showsIArray

instance (Ix i, Read i, Read e, IArray UArray e) => Read (UArray i e) where
  readPrec = readIArray
  readListPrec = readListPrecDefault
