{-# LANGUAGE CPP #-}

-- | The class of mutable arrays, and its types and instances.
module Internal.Array.Mutable
  ( MArray (..), STArray (..), STUArray (..), IOArray (..), IOUArray (..), arrEleBottom
  ) where

import Data.Int
import Data.Word
import Internal.Array (Array (..))
import Internal.Array.Storage
import Internal.Ix
import Internal.ST (ST (..))
import qualified Internal.ST.Lazy as Lazy

-- | Arrays of the type @a@ can hold an @e@, and be changed in the monad @m@. The unsafe methods check no position.
class Monad m => MArray a e m where
  -- | The least and the greatest index.
  getBounds :: Ix i => a i e -> m (i, i)
  -- | The number of elements.
  getNumElements :: Ix i => a i e -> m Int
  -- | A new array with these bounds, and with this value at each index.
  newArray :: Ix i => (i, i) -> e -> m (a i e)
  -- | A new array with these bounds. Its elements are zero if it is unboxed, and else undefined.
  newArray_ :: Ix i => (i, i) -> m (a i e)
  -- | A new array with these bounds, whose elements may be anything.
  unsafeNewArray_ :: Ix i => (i, i) -> m (a i e)
  -- | The element at a position, which counts from zero.
  unsafeRead :: Ix i => a i e -> Int -> m e
  -- | Replaces the element at a position, which counts from zero.
  unsafeWrite :: Ix i => a i e -> Int -> e -> m ()

  -- The other methods are hidden from programs. With them the library's types take short cuts.

  -- | The bounds, and what follows from them.
  mutableShape :: Ix i => a i e -> m (Shape i)
  -- | What the action makes of the contents behind the array.
  mutableContents :: (Contents i e -> IO (Contents i e)) -> a i e -> m (Contents i e)
  -- | The array that has behind it what the action makes of the contents, if they are of its form.
  mutableOver :: (Contents i e -> IO (Contents i e)) -> Contents i e -> m (Maybe (a i e))

  newArray limits x = do
    table <- unsafeNewArray_ limits
    count <- getNumElements table
    mapM_ (\position -> unsafeWrite table position x) [0 .. count - 1]
    return table
  newArray_ limits = newArray limits arrEleBottom
  unsafeNewArray_ limits = newArray limits arrEleBottom
  mutableShape table = getBounds table >>= \limits -> return (measure limits)
  mutableContents _ _ = return Hidden
  mutableOver _ _ = return Nothing

-- | What a boxed array holds where no value has been written.
arrEleBottom :: a
arrEleBottom = errorWithoutStackTrace "MArray: undefined array element"

-- | A mutable array of the thread @s@, lazy in its elements. Two are equal if they are the same array.
newtype STArray s i e = STArray (Array i e)
type role STArray nominal nominal representational

-- | A mutable unboxed array of the thread @s@. Two are equal if they are the same array.
newtype STUArray s i e = STUArray (UArray i e)
type role STUArray nominal nominal nominal

-- | 'STArray' for 'IO'.
newtype IOArray i e = IOArray (Array i e)

-- | 'STUArray' for 'IO'.
newtype IOUArray i e = IOUArray (UArray i e)

instance Eq (STArray s i e) where
  STArray (Array _ left) == STArray (Array _ right) = sameSlots left right

instance Eq (STUArray s i e) where
  STUArray (UArray _ left) == STUArray (UArray _ right) = sameBytes left right

instance Eq (IOArray i e) where
  IOArray left == IOArray right = STArray left == STArray right

instance Eq (IOUArray i e) where
  IOUArray left == IOUArray right = STUArray left == STUArray right

-- As with immutable arrays, each packed type has its own instances. `lift` turns an IO action into one of `Effect`.
#define STORED(Mutable, Wrap, Element, Effect, lift) instance MArray Mutable Element Effect where \
  { getBounds (Wrap table) = lift (return $! shapeBounds (storedShape table)) \
  ; getNumElements (Wrap table) = lift (return $! shapeSize (storedShape table)) \
  ; newArray limits x = lift (allocateFilled (measure limits) x >>= \table -> return (Wrap table)) \
  ; newArray_ limits = lift (allocate (measure limits) arrEleBottom >>= \table -> return (Wrap table)) \
  ; unsafeNewArray_ limits = newArray_ limits \
  ; unsafeRead (Wrap table) position = lift (load table position) \
  ; unsafeWrite (Wrap table) position x = lift (store table position x) \
  ; mutableShape (Wrap table) = lift (return $! storedShape table) \
  ; mutableContents prepare (Wrap table) = lift (prepare $! asContents table) \
  ; mutableOver prepare contents = lift (prepare contents >>= \new -> return $! fmap Wrap (fromContents new)) \
  }

STORED((STArray s), STArray, e, (ST s), ST)
STORED((STArray s), STArray, e, (Lazy.ST s), (Lazy.strictToLazyST . ST))
STORED(IOArray, IOArray, e, IO, id)

#define UNBOXED(Element) \
  STORED((STUArray s), STUArray, Element, (ST s), ST); STORED(IOUArray, IOUArray, Element, IO, id)

UNBOXED(Bool)
UNBOXED(Char)
UNBOXED(Double)
UNBOXED(Float)
UNBOXED(Int)
UNBOXED(Int8)
UNBOXED(Int16)
UNBOXED(Int32)
UNBOXED(Int64)
UNBOXED(Word)
UNBOXED(Word8)
UNBOXED(Word16)
UNBOXED(Word32)
UNBOXED(Word64)
