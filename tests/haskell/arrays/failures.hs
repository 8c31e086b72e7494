-- The errors of arrays: indices out of range, missing elements, impossible sizes and strict elements.
import Control.Exception
import Data.Array.IO
import Data.Array.Unboxed
import Data.Word

-- An instance that checks nothing, and may give a negative size.
newtype Loose = Loose Int deriving (Eq, Ord, Show)

instance Ix Loose where
  range (Loose low, Loose high) = map Loose [low .. high]
  index _ (Loose i) = i
  inRange _ _ = True
  rangeSize (Loose low, Loose high) = high - low + 1

attempt :: Show a => IO a -> IO ()
attempt action = (action >>= \x -> evaluate (length (show x)) >> print x) `catch` \e ->
  putStrLn (takeWhile (/= '\n') (show (e :: SomeException)))

hole :: Int
hole = errorWithoutStackTrace "hole"

main :: IO ()
main = do
  let row = listArray (1, 3) [1, 2] :: UArray Int Int
      boxed = listArray (1, 3) [1, 2] :: Array Int Int
      grid = listArray ((0, 0), (2, 2)) [1 ..] :: UArray (Int, Int) Int
  mapM_ (attempt . evaluate . (row !)) [minBound, 0, 1, 3, 4, maxBound]
  mapM_ (attempt . evaluate . (boxed !)) [-1, 2, 3, 4]
  mapM_ (attempt . evaluate . (grid !)) [(0, 3), (1, -1), (3, 0), (2, 2)]
  let cube = listArray ((-1, 'a', False), (1, 'c', True)) [1 ..] :: UArray (Int, Char, Bool) Int
  print (map (cube !) (indices cube) == elems cube)
  mapM_ (attempt . evaluate . (cube !)) [(2, 'a', False), (minBound, 'a', True), (0, 'd', False), (1, 'b', True)]
  attempt (evaluate ((listArray ((0, 1), (5, 0)) [] :: UArray (Int, Int) Int) ! (0, 1)))
  attempt (evaluate ((listArray ((0, 0), (2 ^ 32 - 1, 2 ^ 32 - 1)) [] :: UArray (Int, Int) Int) ! (-1, 7)))
  mapM_ (attempt . evaluate . ((listArray ((0, 0), (1, 1)) [1 ..] :: UArray (Integer, Int) Int) !)) [(1, 0), (0, 2)]
  attempt (evaluate ((listArray (5, 2) [] :: UArray Int Bool) ! 3))
  attempt (evaluate ((listArray ('a', 'c') [] :: UArray Char Word8) ! 'd'))
  attempt (evaluate ((listArray (1, 2) [] :: UArray Word8 Int) ! 3))
  attempt (evaluate ((listArray (Loose 0, Loose 1) [] :: UArray Loose Int) ! Loose 7))
  mapM_ (attempt . evaluate . bounds)
    [ array (1, 2) [(3, 0)], row // [(0, 0)], accum (+) row [(9, 1)], accumArray (+) 0 (0, 1) [(2, 1)]
    , ixmap (0, 1) id row, listArray (0, 1) [1, hole], row // [(1, hole), (1, 0)], amap (+ hole) row
    ]
  mapM_ (attempt . evaluate . bounds) [boxed // [(1, hole)], amap (+ hole) boxed, accum (+) boxed [(1, hole)]]
  table <- newArray_ (-1, 1) :: IO (IOArray Int Int)
  attempt (readArray table 0)
  attempt (readArray table 2 >> return ())
  attempt (writeArray table (-2) 0)
  attempt (newListArray (0, 1) [1] >>= \short -> getElems (short `asTypeOf` table))
  cells <- newArray (0, 2) 1 :: IO (IOUArray Int Int)
  attempt (writeArray cells 0 5 >> writeArray cells 1 hole >> writeArray cells 2 7)
  attempt (writeArray cells 2 9 >> writeArray cells 3 9)
  attempt (getElems cells)
  attempt (mapIndices (0, 1) (+ 2) cells >>= getElems)
  attempt (newArray (0, 2 ^ 61) 0 >>= \huge -> getBounds (huge `asTypeOf` cells))
  attempt (newArray (0, maxBound) 0 >>= \huge -> getBounds (huge `asTypeOf` cells))
  attempt ((newArray (Loose 3, Loose 0) 0 :: IO (IOArray Loose Int)) >>= getBounds)
