{-# LANGUAGE FlexibleContexts, FlexibleInstances, MultiParamTypeClasses #-}
-- A program's own instances of IArray and MArray, which get all but the least methods by default.
import Data.Array.Base
import Data.Array.IO (IOUArray)
import Data.IORef
import Data.Ix
import Data.Maybe (fromJust)

data Listed i e = Listed (i, i) [(Int, e)]

instance IArray Listed e where
  bounds (Listed limits _) = limits
  numElements = rangeSize . bounds
  unsafeArray limits = Listed limits . reverse
  unsafeAt (Listed _ elements) position = fromJust (lookup position elements)

data Cells i e = Cells (i, i) [IORef e]

instance MArray Cells e IO where
  getBounds (Cells limits _) = return limits
  getNumElements (Cells _ cells) = return (length cells)
  unsafeNewArray_ limits = Cells limits <$> mapM (const (newIORef arrEleBottom)) (range limits)
  unsafeRead (Cells _ cells) position = readIORef (cells !! position)
  unsafeWrite (Cells _ cells) position = writeIORef (cells !! position)

-- The local function has no signature, and needs the constraint just as it is given.
sumOf :: (IArray UArray e, Num e) => UArray Int e -> e
sumOf table = go (fst (bounds table))
  where
    go i = if inRange (bounds table) i then table ! i + go (i + 1) else 0

main :: IO ()
main = do
  let table = listArray (1, 4) [10, 20 ..] :: Listed Int Int
  print (assocs (table // [(2, 0)]), elems (accum (+) table [(1, 1), (1, 2)]), elems (amap show table))
  putStrLn (showsIArray 11 (accumArray (flip (:)) "" (False, True) [(True, 'a'), (True, 'b')] :: Listed Bool String) "")
  cells <- thaw table :: IO (Cells Int Int)
  writeArray cells 4 5
  freeze cells >>= \frozen -> print (frozen, sumOf (frozen :: UArray Int Int))
  (newArray (0, 2) 'x' :: IO (Cells Int Char)) >>= mapArray succ >>= getAssocs >>= print
  (unsafeThaw table :: IO (IOUArray Int Int)) >>= unsafeFreeze >>= \back -> print (elems (back `asTypeOf` table))
