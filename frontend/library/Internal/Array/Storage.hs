-- | The two forms in which arrays keep their elements, boxed and unboxed, behind one class.
--
-- A mutable array is an immutable one under another type, so freezing and thawing need not copy.
module Internal.Array.Storage
  ( UArray (..), Storage (..), Contents (..), copyContents, sameSlots, sameBytes
  , createArray, storeAll, combineAll
  ) where

import Internal.Array
import Internal.Array.Packed
import Internal.Ix
import Internal.Primitive (Bytes, Slots, unsafePerformIO)

-- | An immutable array that holds its elements themselves, and so is strict in all of them.
data UArray i e = UArray !(Shape i) !Bytes
type role UArray nominal nominal

-- | What is behind an array of any type.
data Contents i e
  = Boxed !(Array i e)
  | Unboxed !(UArray i e)
  | -- | The array is of a user's type.
    Hidden

-- | Whether two boxed arrays have the very same slots.
foreign import prim "sameArray#" sameSlots :: Slots e -> Slots e -> Bool

-- | Whether two unboxed arrays have the very same bytes.
foreign import prim "sameBytes#" sameBytes :: Bytes -> Bytes -> Bool

-- | Arrays of the type @t@ can hold an @e@. Positions start at zero, and are not checked.
class Storage t e where
  -- | A new array. If it is boxed it holds the given value, and else zeros.
  allocate :: Shape i -> e -> IO (t i e)
  -- | A new array that holds the given value.
  allocateFilled :: Shape i -> e -> IO (t i e)
  -- | A new array with the same bounds and elements.
  duplicate :: t i e -> IO (t i e)
  -- | The bounds, and what follows from them.
  storedShape :: t i e -> Shape i
  -- | The element at a position.
  load :: t i e -> Int -> IO e
  -- | Replaces the element at a position.
  store :: t i e -> Int -> e -> IO ()
  -- | Passes on the element at a position of an array that no longer changes.
  withStored :: t i e -> Int -> (e -> r) -> r
  -- | The array, with its form.
  asContents :: t i e -> Contents i e
  -- | The array, if it has this form.
  fromContents :: Contents i e -> Maybe (t i e)

instance Storage Array e where
  allocate = allocateFilled
  allocateFilled shape x = newSlots (shapeSize shape) x >>= \slots -> return $! Array shape slots
  duplicate = duplicateBoxed
  storedShape (Array shape _) = shape
  load (Array _ slots) position = readSlot slots position
  store (Array _ slots) position x = writeSlot slots position x
  withStored (Array _ slots) position use = withSlot slots position use
  asContents = Boxed
  fromContents (Boxed table) = Just table
  fromContents _ = Nothing

instance Packed e => Storage UArray e where
  allocate shape _ = newPacked (width :: Width e) (shapeSize shape) >>= \bytes -> return $! UArray shape bytes
  allocateFilled shape x = allocate shape x >>= \table@(UArray _ bytes) -> fillPacked bytes x >> return table
  duplicate = duplicateUnboxed
  storedShape (UArray shape _) = shape
  load (UArray _ bytes) position = readPacked bytes position
  store (UArray _ bytes) position x = writePacked bytes position x
  withStored table position use = use $! unsafePerformIO (load table position)
  asContents = Unboxed
  fromContents (Unboxed table) = Just table
  fromContents _ = Nothing

duplicateBoxed :: Array i e -> IO (Array i e)
duplicateBoxed (Array shape old) = copySlots old >>= \new -> return $! Array shape new

duplicateUnboxed :: UArray i e -> IO (UArray i e)
duplicateUnboxed (UArray shape old) = copyPacked old >>= \new -> return $! UArray shape new

-- | A new array of the same form, with the same bounds and elements.
copyContents :: Contents i e -> IO (Contents i e)
copyContents (Boxed table) = duplicateBoxed table >>= \copy -> return $! Boxed copy
copyContents (Unboxed table) = duplicateUnboxed table >>= \copy -> return $! Unboxed copy
copyContents Hidden = return Hidden

-- | The array that the first action makes and the second fills.
createArray :: IO (t i e) -> (t i e -> IO ()) -> t i e
createArray make fill = unsafePerformIO (make >>= \table -> fill table >> return table)

-- | Stores each element at its position.
storeAll :: Storage t e => [(Int, e)] -> t i e -> IO ()
storeAll elements table = mapM_ (\(position, x) -> store table position x) elements

-- | Folds each value strictly into the element at its position.
combineAll :: Storage t e => (e -> a -> e) -> [(Int, a)] -> t i e -> IO ()
combineAll combine values table =
  mapM_ (\(position, x) -> load table position >>= \old -> store table position $! combine old x) values
