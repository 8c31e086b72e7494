{-# LANGUAGE FlexibleContexts #-}
-- Data.Array.ST and Data.Array.IO: seeded operations on all four types of mutable array, with copies and casts.
import Control.Monad
import Control.Monad.ST
import qualified Control.Monad.ST.Lazy as Lazy
import Data.Array.Base (getNumElements, unsafeRead, unsafeWrite)
import Data.Array.IO
import Data.Array.ST
import Data.Array.Unboxed
import Data.Array.Unsafe
import Data.List (foldl')
import Data.Word

randoms :: Int -> [Int]
randoms seed = map (`div` 65536) (tail (iterate (\n -> (n * 1103515245 + 12345) `mod` 2147483648) seed))

digest :: [Int] -> Int
digest = foldl' (\total n -> (total * 31 + n) `mod` 1000000007) 7

exercise :: MArray a Int m => ((Int, Int) -> Int -> m (a Int Int)) -> Int -> m [Int]
exercise new seed = do
  let low = seed - 4
      limits = (low, low + 2 * seed)
      values = randoms seed
      sameAs original copy = getElems (copy `asTypeOf` original)
  table <- new limits seed
  count <- getNumElements table
  forM_ (take 12 (zip values (tail values))) $ \(from, to) -> do
    x <- readArray table (low + from `mod` count)
    y <- unsafeRead table (to `mod` count)
    writeArray table (low + to `mod` count) (x + from)
    when (odd to) (unsafeWrite table (from `mod` count) (y - 1))
  boxed <- freeze table
  unboxed <- freeze table
  writeArray table low 0
  map digest <$> sequence
    [ getElems table, map (uncurry (*)) <$> getAssocs table, (\(a, b) -> [a, b]) <$> getBounds table
    , return (elems (boxed :: Array Int Int)), return (elems (unboxed :: UArray Int Int))
    , thaw boxed >>= sameAs table, thaw unboxed >>= sameAs table, mapArray (* 3) table >>= getElems
    , mapIndices (0, seed) (\i -> low + 2 * i) table >>= getElems, newListArray limits values >>= sameAs table
    , mapArray succ table >>= unsafeFreeze >>= \frozen -> unsafeThaw (frozen :: Array Int Int) >>= sameAs table
    , mapArray pred table >>= unsafeFreeze >>= \frozen -> unsafeThaw (frozen :: UArray Int Int) >>= sameAs table
    ]

summary :: Monad m => (Int -> m [Int]) -> m Int
summary action = digest . concat <$> mapM action [0 .. 6]

newBoxed :: (Int, Int) -> Int -> ST s (STArray s Int Int)
newBoxed = newArray

newUnboxed :: (Int, Int) -> Int -> ST s (STUArray s Int Int)
newUnboxed = newArray

newLazily :: (Int, Int) -> Int -> Lazy.ST s (STArray s Int Int)
newLazily = newArray

-- An endless list, by way of an array.
doublings :: [Int]
doublings = Lazy.runST (newLazily (0, 0) 1 >>= go)
  where
    go table = readArray table 0 >>= \x -> writeArray table 0 (2 * x) >> (x :) <$> go table

bitsOf :: Double -> Word64
bitsOf x = runST (newArray (0 :: Int, 0) x >>= castSTUArray >>= \cell -> readArray cell 0)

main :: IO ()
main = do
  print (runST (summary (exercise newBoxed)), runST (summary (exercise newUnboxed)))
  print (Lazy.runST (exercise newLazily 2), take 5 doublings)
  summary (exercise (newArray :: (Int, Int) -> Int -> IO (IOArray Int Int))) >>= print
  summary (exercise (newArray :: (Int, Int) -> Int -> IO (IOUArray Int Int))) >>= print
  print (runSTUArray (newListArray ((0, 'a'), (1 :: Int, 'b')) [1.5, 2 :: Float]))
  print (runSTArray (newArray (LT, GT) "" >>= \table -> writeArray table EQ "eq" >> return table))
  print (runST (do { a <- newBoxed (0, 1) 0; b <- newBoxed (0, 1) 0; return (a == a, a == b) }))
  print (runST (do { a <- newUnboxed (1, 0) 0; b <- newUnboxed (1, 0) 0; return (a == a, a == b) }))
  lazy <- newArray (0, 2) undefined :: IO (IOArray Int Int)
  writeArray lazy 1 5 >> writeArray lazy 2 undefined >> readArray lazy 0
  mapArray (+ 1) lazy >>= \copy -> readArray copy 1 >>= \x -> print (x, copy == lazy, lazy == lazy)
  bytes <- newListArray (0, 7) [5, 1, 0, 0, 0, 0, 0, 0] :: IO (IOUArray Int Word8)
  castIOUArray bytes >>= \wide -> readArray wide 0 >>= \x -> print (x :: Word32, bitsOf 1.5, bytes == bytes)
  castIOUArray bytes >>= getElems >>= \bits -> print (bits :: [Bool])
