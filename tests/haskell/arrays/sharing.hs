-- The optimiser must not share two arrays that are made alike, nor move a read past a write.
import Control.Monad
import Control.Monad.ST
import Data.Array.IO
import Data.Array.ST
import Data.Array.Unboxed
import Data.Array.Unsafe

-- The allocation does not depend on the argument.
marked :: Int -> UArray Int Int
marked i = runSTUArray (newArray (0, 3) 0 >>= \table -> writeArray table i 1 >> return table)

markedBoxed :: Int -> Array Int Int
markedBoxed i = runSTArray (newListArray (0, 3) [0, 0 ..] >>= \table -> writeArray table i 1 >> return table)

squares :: UArray Int Int
squares = listArray (0, 3) [i * i | i <- [0 ..]]

-- Nor does the copy here.
bumped :: Int -> UArray Int Int
bumped i = runSTUArray $ do
  table <- thaw squares
  readArray table i >>= writeArray table i . (+ 100)
  return table

bumpedLocal :: Int -> Array Int Int
bumpedLocal i = runSTArray $ do
  table <- thaw (listArray (0, 3) (map (sum . enumFromTo 0) [10 ..]) :: Array Int Int)
  writeArray table i (-1)
  return table

-- Each copy is looked at only after all the writes.
snapshots :: [UArray Int Int]
snapshots = runST $ do
  table <- newArray (0, 2) 0 :: ST s (STUArray s Int Int)
  forM [0 .. 2] $ \i -> writeArray table i (i + 1) >> freeze table

-- Fills an array with no copy, and reads it at once.
total :: Int -> Int
total n = runST $ do
  table <- newArray (0, n) 0 :: ST s (STUArray s Int Int)
  forM_ [0 .. n] $ \i -> writeArray table i i
  frozen <- unsafeFreeze table
  return ((frozen :: UArray Int Int) ! n + sum (elems frozen))

main :: IO ()
main = do
  print (map (elems . marked) [0 .. 3], map (elems . markedBoxed) [0 .. 3])
  print (map (elems . bumped) [0 .. 3], elems squares, map (elems . bumpedLocal) [0 .. 3])
  print (map elems snapshots, map total [0 .. 4], [marked i ! j | i <- [0, 1], j <- [0, 1]])
  print (map elems (scanl (\table i -> table // [(i, -i)]) squares [1, 2, 3]))
  rows <- replicateM 3 (newArray (0, 1) 0) :: IO [IOUArray Int Int]
  zipWithM_ (\row x -> writeArray row 0 x) rows [1 ..]
  mapM getElems rows >>= print
  forM_ [1, 2, 3] $ \i -> do
    table <- thaw squares :: IO (IOUArray Int Int)
    before <- readArray table 3
    elements <- getElems table
    associations <- getAssocs table
    frozen <- freeze table :: IO (Array Int Int)
    writeArray table i 0 >> writeArray table 3 (before + i)
    after <- readArray table 3
    print (after, before, elements, last associations, elems frozen)
