{-# LANGUAGE FlexibleContexts #-}
-- Data.Array.Unboxed and Data.Array.IArray: each operation on seeded arrays, boxed and unboxed, and the instances.
import qualified Data.Array as Boxed
import Data.Array.Base (numElements, unsafeAccum, unsafeAccumArray, unsafeArray, unsafeAt, unsafeReplace)
import Data.Array.Unboxed
import Data.List (foldl')

randoms :: Int -> [Int]
randoms seed = map (`div` 65536) (tail (iterate (\n -> (n * 1103515245 + 12345) `mod` 2147483648) seed))

digest :: [Int] -> Int
digest = foldl' (\total n -> (total * 31 + n) `mod` 1000000007) 7

-- The results of all operations on one array. The first argument only fixes the type.
results :: IArray a Int => a (Int, Int) Int -> Int -> [[Int]]
results like seed =
  [ elems table, [r * 100 + c * 10 + x | ((r, c), x) <- assocs table], map fst (indices table), map (table !) places
  , elems (array limits (zip (range limits) values ++ changes) `asTypeOf` like)
  , elems (table // changes), elems (accum (-) table changes)
  , elems (accumArray (\old x -> 2 * old + x) seed limits changes `asTypeOf` like), elems (amap (`mod` 7) table)
  , elems (ixmap ((0, top), (0, bottom)) (\(_, r) -> (r, left)) table), map (unsafeAt table) positions
  , elems (unsafeArray limits (zip [0 .. numElements table - 1] (drop 3 values)) `asTypeOf` like)
  , elems (unsafeReplace table (zip positions values)), elems (unsafeAccum max table (zip positions values))
  , elems (unsafeAccumArray (+) 1 limits (zip positions values) `asTypeOf` like)
  ]
  where
    a : b : c : d : values = randoms seed
    limits@((top, left), (bottom, _)) = ((a `mod` 5 - 2, b `mod` 3), (a `mod` 5 - 2 + c `mod` 4, 2 + d `mod` 3))
    table = listArray limits values `asTypeOf` like
    positions = map (`mod` rangeSize limits) (take 5 values)
    places = map (range limits !!) positions
    changes = zip places (drop 7 values)

digests :: IArray a Int => a (Int, Int) Int -> [Int]
digests like = map digest (foldr (zipWith (++) . results like) (repeat []) [1 .. 8])

row :: Int -> [Int] -> UArray Int Int
row low values = listArray (low, low + length values - 1) values

main :: IO ()
main = do
  print (digests (undefined :: UArray (Int, Int) Int))
  print (digests (undefined :: Array (Int, Int) Int))
  let samples = [row 0 [], row 5 [], row 0 [1], row 1 [1], row 0 [1, 2], row 0 [1, 3], row 0 [2], row (-1) [9, 9]]
  putStrLn (unwords [[head (show (compare x y)) | y <- samples] | x <- samples])
  putStrLn (unwords [[head (show (x == y)) | y <- samples] | x <- samples])
  print (Just (row (-1) [3, -4]), row 3 [], showsPrec 10 (row 0 [1]) "")
  print (read " ( array (1,3) [(2,5)] ) " :: UArray Int Int)
  print (reads "Just array (0,0) []" :: [(Maybe (UArray Int Int), String)])
  print (listArray ('a', 'd') [True] :: UArray Char Bool, array (False, True) [(True, 1.5)] :: UArray Bool Double)
  print (amap even (row 1 [1 .. 4]), amap toEnum (row 0 [955, 128512]) :: UArray Int Char)
  -- Both modules work on the one type of boxed array, which stays lazy.
  let fibonacci = Boxed.listArray (0, 50) (0 : 1 : [fibonacci ! (i - 1) + fibonacci Boxed.! (i - 2) | i <- [2 .. 50]])
  print (fibonacci ! (50 :: Int) :: Integer, amap (const 'x') (listArray (0, 1) [] :: Array Int ()))
  print (listArray (1, 2) (1 : 2 : undefined) :: UArray Int Int, listArray (1, 0) undefined :: UArray Int Int)
  print (take 3 (assocs (listArray (0, 9999) [5 ..] :: UArray Integer Int)))
