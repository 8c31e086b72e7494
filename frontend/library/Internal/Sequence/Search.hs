-- | Finding and selecting the elements of a sequence that pass a test.
module Internal.Sequence.Search
  ( elemIndexL, elemIndexR, elemIndicesL, elemIndicesR, findIndexL, findIndexR, findIndicesL, findIndicesR
  , takeWhileL, takeWhileR, dropWhileL, dropWhileR, spanl, spanr, breakl, breakr, partition, filter
  ) where

import qualified Data.List as List
import Internal.Sequence.Split
import Internal.Sequence.Tree
import Internal.Sequence.Walk
import Prelude hiding (drop, filter, splitAt, take)

-- | The first position of the value.
elemIndexL :: Eq a => a -> Seq a -> Maybe Int
elemIndexL wanted items = findIndexL (wanted ==) items

-- | The last position of the value.
elemIndexR :: Eq a => a -> Seq a -> Maybe Int
elemIndexR wanted items = findIndexR (wanted ==) items

-- | The positions of the value, in ascending order.
elemIndicesL :: Eq a => a -> Seq a -> [Int]
elemIndicesL wanted items = findIndicesL (wanted ==) items

-- | The positions of the value, in descending order.
elemIndicesR :: Eq a => a -> Seq a -> [Int]
elemIndicesR wanted items = findIndicesR (wanted ==) items

-- | The position of the first element that passes the test.
findIndexL :: (a -> Bool) -> Seq a -> Maybe Int
findIndexL test items = List.findIndex test (elements items)

-- | The position of the last element that passes the test.
findIndexR :: (a -> Bool) -> Seq a -> Maybe Int
findIndexR test items = fmap (fromBack items) (List.findIndex test (elementsBackwards items))

-- | The positions of the elements that pass the test, in ascending order.
findIndicesL :: (a -> Bool) -> Seq a -> [Int]
findIndicesL test items = List.findIndices test (elements items)

-- | The positions of the elements that pass the test, in descending order.
findIndicesR :: (a -> Bool) -> Seq a -> [Int]
findIndicesR test items = map (fromBack items) (List.findIndices test (elementsBackwards items))

fromBack :: Seq a -> Int -> Int
fromBack items distance = size items - 1 - distance

-- | Where the longest prefix of elements that pass the test ends.
prefixEnd :: (a -> Bool) -> Seq a -> Int
prefixEnd test items = length (takeWhile test (elements items))

-- | Where the longest suffix of elements that pass the test starts.
suffixStart :: (a -> Bool) -> Seq a -> Int
suffixStart test items = size items - length (takeWhile test (elementsBackwards items))

-- | The longest prefix whose elements pass the test.
takeWhileL :: (a -> Bool) -> Seq a -> Seq a
takeWhileL test items = take (prefixEnd test items) items

-- | The longest suffix whose elements pass the test.
takeWhileR :: (a -> Bool) -> Seq a -> Seq a
takeWhileR test items = drop (suffixStart test items) items

-- | What 'takeWhileL' leaves.
dropWhileL :: (a -> Bool) -> Seq a -> Seq a
dropWhileL test items = drop (prefixEnd test items) items

-- | What 'takeWhileR' leaves.
dropWhileR :: (a -> Bool) -> Seq a -> Seq a
dropWhileR test items = take (suffixStart test items) items

-- | 'takeWhileL' and 'dropWhileL' together.
spanl :: (a -> Bool) -> Seq a -> (Seq a, Seq a)
spanl test items = splitAt (prefixEnd test items) items

-- | 'takeWhileR' and 'dropWhileR' together, in that order.
spanr :: (a -> Bool) -> Seq a -> (Seq a, Seq a)
spanr test items = case splitAt (suffixStart test items) items of (front, back) -> (back, front)

-- | 'spanl' for the elements that fail the test.
breakl :: (a -> Bool) -> Seq a -> (Seq a, Seq a)
breakl test items = spanl (not . test) items

-- | 'spanr' for the elements that fail the test.
breakr :: (a -> Bool) -> Seq a -> (Seq a, Seq a)
breakr test items = spanr (not . test) items

-- | The elements that pass the test, and those that fail it.
partition :: forall a. (a -> Bool) -> Seq a -> (Seq a, Seq a)
partition test items = foldLeft' place (empty, empty) items
  where
    place :: (Seq a, Seq a) -> a -> (Seq a, Seq a)
    place (passed, failed) x
      | test x = let !more = passed |> x in (more, failed)
      | otherwise = let !more = failed |> x in (passed, more)

-- | The elements that pass the test.
filter :: (a -> Bool) -> Seq a -> Seq a
filter test items = foldLeft' (\kept x -> if test x then kept |> x else kept) empty items
