-- | The representation of immutable arrays, and the operations on them.
module Internal.Array
  ( Array (..), array, listArray, accumArray, (!), bounds, indices, elems, assocs, (//), accum, ixmap
  , newSlots, copySlots, readSlot, writeSlot, slotCount, withSlot, missingElement, storeElements
  , showsArray, readsArray
  ) where

import Data.Foldable (Foldable (..))
import Internal.Ix
import Internal.Primitive (Slots, once, unsafePerformIO)
import Internal.Read (expectIdent)
import Text.Read (Read (..), ReadPrec, parens, prec, readListPrecDefault, step)

infixl 9 !, //

-- | A value for each index between two bounds. The slots never change once the array is made.
data Array i e = Array !(Shape i) !(Slots e)
type role Array nominal representational

-- | So many slots, which all hold one value.
foreign import prim "newArray#" newSlots :: Int -> e -> IO (Slots e)

-- | New slots with the same values.
foreign import prim "copyArray#" copySlots :: Slots e -> IO (Slots e)

-- | The value in a slot, which must exist.
foreign import prim "readArray#" readSlot :: Slots e -> Int -> IO e

-- | Replaces the value in a slot, which must exist.
foreign import prim "writeArray#" writeSlot :: Slots e -> Int -> e -> IO ()

-- | The number of slots.
foreign import prim "lengthArray#" slotCount :: Slots e -> Int

-- Makes an array whose slots all hold one value, and runs an action to fill them.
build :: Shape i -> e -> (Slots e -> IO ()) -> Array i e
build shape initial fill = unsafePerformIO $ do
  slots <- newSlots (shapeSize shape) initial
  fill slots
  return (Array shape slots)

-- Copies an array, and runs an action to change the copy.
rebuild :: (Slots e -> IO ()) -> Array i e -> Array i e
rebuild change (Array shape old) = unsafePerformIO $ do
  slots <- copySlots old
  change slots
  return (Array shape slots)

-- | What a slot holds if no value was given for it.
missingElement :: e
missingElement = errorWithoutStackTrace "(Array.!): undefined array element"

-- Runs the action on the slot and the value of each association.
forSlots :: Ix i => (Slots e -> Int -> a -> IO ()) -> Shape i -> [(i, a)] -> Slots e -> IO ()
forSlots store shape associations slots =
  mapM_ (\(i, x) -> let !position = slotOf shape i in store slots position x) associations

combineSlot :: (e -> a -> e) -> Slots e -> Int -> a -> IO ()
combineSlot combine slots position x = readSlot slots position >>= \old -> writeSlot slots position $! combine old x

-- | Passes on the element in a slot without evaluating it, so that what is built from it does not hold the array.
withSlot :: Slots e -> Int -> (e -> r) -> r
withSlot slots position use = case unsafePerformIO (readSlot slots position >>= \x -> return (Element x)) of
  Element x -> use x

data Element e = Element e

elementAt :: Slots e -> Int -> e
elementAt slots position = unsafePerformIO (readSlot slots position)

-- | The array with these bounds and associations. Of two for one index, the later counts.
array :: Ix i => (i, i) -> [(i, e)] -> Array i e
array limits associations =
  let !shape = measure limits in build shape missingElement (forSlots writeSlot shape associations)

-- | The array with these bounds, and with its elements taken in order from the list.
listArray :: Ix i => (i, i) -> [e] -> Array i e
listArray limits elements =
  build (measure limits) missingElement (\slots -> storeElements (slotCount slots) (writeSlot slots) elements)

-- | Passes at most so many elements, each with its position, to the action. It looks no further into the list.
storeElements :: forall m e. Monad m => Int -> (Int -> e -> m ()) -> [e] -> m ()
storeElements count store elements = if count == 0 then return () else foldr storeOne (\ !_ -> return ()) elements 0
  where
    storeOne :: e -> (Int -> m ()) -> Int -> m ()
    storeOne x next = once (\ !position ->
      store position x >> if position + 1 == count then return () else next (position + 1))

-- | The array in which each element is a strict left fold of the values that are associated with its index.
accumArray :: Ix i => (e -> a -> e) -> e -> (i, i) -> [(i, a)] -> Array i e
accumArray combine initial limits associations =
  let !shape = measure limits in build shape initial (forSlots (combineSlot combine) shape associations)

-- | The element at an index.
(!) :: Ix i => Array i e -> i -> e
(!) (Array shape slots) i = let !position = slotOf shape i in elementAt slots position

-- | The least and the greatest index.
bounds :: Array i e -> (i, i)
bounds (Array shape _) = shapeBounds shape

-- | The indices, in order.
indices :: Ix i => Array i e -> [i]
indices table = range (bounds table)

-- | The elements, in the order of their indices.
elems :: Array i e -> [e]
elems table = toList table

-- | Each index with its element.
assocs :: Ix i => Array i e -> [(i, e)]
assocs table = zip (indices table) (elems table)

-- | A copy with some elements replaced.
(//) :: Ix i => Array i e -> [(i, e)] -> Array i e
table@(Array shape _) // associations = rebuild (forSlots writeSlot shape associations) table

-- | A copy with values folded strictly into some elements.
accum :: Ix i => (e -> a -> e) -> Array i e -> [(i, a)] -> Array i e
accum combine table@(Array shape _) associations = rebuild (forSlots (combineSlot combine) shape associations) table

-- | The array with these bounds that finds each element in another, at the index that the function gives.
ixmap :: (Ix i, Ix j) => (i, i) -> (i -> j) -> Array j e -> Array i e
ixmap limits source table = array limits [(i, table ! source i) | i <- range limits]

instance Functor (Array i) where
  fmap f (Array shape old) = build shape missingElement (\new -> go new 0)
    where
      go new position
        | position == slotCount old = return ()
        | otherwise = readSlot old position >>= \x -> writeSlot new position (f x) >> go new (position + 1)

instance Foldable (Array i) where
  foldr f end (Array _ slots) = foldUp f end slots 0 (slotCount slots)
  foldl f start (Array _ slots) = foldDown f start slots 0 (slotCount slots)
  foldl' f start (Array _ slots) = go start 0
    where
      go !total position
        | position == slotCount slots = total
        | otherwise = withSlot slots position (\x -> go (f total x) (position + 1))
  foldr' f end (Array _ slots) = go end (slotCount slots - 1)
    where
      go !total position
        | position < 0 = total
        | otherwise = withSlot slots position (\x -> go (f x total) (position - 1))
  foldr1 f (Array _ slots)
    | slotCount slots == 0 = errorWithoutStackTrace "foldr1: empty Array"
    | otherwise = let !final = slotCount slots - 1 in foldUp f (elementAt slots final) slots 0 final
  foldl1 f (Array _ slots)
    | slotCount slots == 0 = errorWithoutStackTrace "foldl1: empty Array"
    | otherwise = foldDown f (elementAt slots 0) slots 1 (slotCount slots)
  length (Array _ slots) = slotCount slots
  null table = length table == 0

-- A lazy right fold of the slots from one position up to, but without, another.
foldUp :: forall e r. (e -> r -> r) -> r -> Slots e -> Int -> Int -> r
foldUp f end slots from to = go from
  where
    go :: Int -> r
    go position = if position == to then end else withSlot slots position (\x -> f x (go (position + 1)))

-- A lazy left fold of the slots from one position up to, but without, another.
foldDown :: forall e r. (r -> e -> r) -> r -> Slots e -> Int -> Int -> r
foldDown f start slots from to = go (to - 1)
  where
    go :: Int -> r
    go position = if position < from then start else withSlot slots position (\x -> f (go (position - 1)) x)

instance Ix i => Traversable (Array i) where
  traverse f table = fmap (listArray (bounds table)) (traverse f (elems table))

instance (Ix i, Eq e) => Eq (Array i e) where
  x == y = if null x then null y else bounds x == bounds y && elems x == elems y

instance (Ix i, Ord e) => Ord (Array i e) where
  compare x y = compare (assocs x) (assocs y)

instance (Ix i, Show i, Show e) => Show (Array i e) where
  showsPrec precedence table = showsArray precedence (bounds table) (assocs table)

instance (Ix i, Read i, Read e) => Read (Array i e) where
  readPrec = readsArray array
  readListPrec = readListPrecDefault

-- | Shows bounds and associations at a precedence, as a call of 'array'.
showsArray :: (Show i, Show e) => Int -> (i, i) -> [(i, e)] -> ShowS
showsArray precedence limits associations =
  showParen (precedence > 10) (showString "array " . shows limits . showChar ' ' . shows associations)

-- | Reads a call of 'array', and applies the function in its place.
readsArray :: (Read i, Read e) => ((i, i) -> [(i, e)] -> a) -> ReadPrec a
readsArray make = parens (prec 10 (expectIdent "array" >> make <$> step readPrec <*> step readPrec))
