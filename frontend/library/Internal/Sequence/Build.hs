-- | Making whole sequences: from lists, by repetition, and lazily from their positions.
module Internal.Sequence.Build
  ( fromList, replicate, replicateA, repeatTimes, generate, fromFunction, zipWith, pairings
  ) where

import Control.Applicative (liftA2, liftA3)
import Data.Functor.Identity (Identity (..))
import Internal.Sequence.Index
import Internal.Sequence.Split ((><))
import Internal.Sequence.Tree
import Prelude hiding (replicate, zipWith)

-- | The sequence with the elements of a finite list.
fromList :: forall a. [a] -> Seq a
fromList list = Seq $ case list of
  [] -> Nil
  [a] -> Single (Element a)
  [a, b] -> Deep 2 (One (Element a)) Nil (One (Element b))
  a : b : c : others -> go (Two (Element a) (Element b)) 3 Nil c others
  where
    -- The count includes the one element that is held back, so that the suffix is not empty.
    go :: Digit (Element a) -> Int -> Tree Node a -> a -> [a] -> Tree Element a
    go prefix !count !middle a = \case
      [] -> Deep count prefix middle (One (Element a))
      [b] -> Deep (count + 1) prefix middle (Two (Element a) (Element b))
      [b, c] -> Deep (count + 2) prefix middle (Three (Element a) (Element b) (Element c))
      b : c : d : others -> go prefix (count + 3) (pushLast middle (Leaf3 a b c)) d others

-- | How a level of two or more items is laid out: the lengths of the prefix, of the middle in nodes of three, and of
-- the suffix.
data Layout = Layout !Int !Int !Int

layout :: Int -> Layout
layout count
  | count <= 8 = Layout (count `quot` 2) 0 (count - count `quot` 2)
  | otherwise = let nodes = (count - 5) `quot` 3 in Layout 3 nodes (count - 3 - 3 * nodes)

-- | So many copies of a value, in logarithmic time and space.
replicate :: Int -> a -> Seq a
replicate count x
  | count < 0 = errorWithoutStackTrace "replicate takes a nonnegative integer argument"
  | otherwise = runIdentity (replicateA count (Identity x))

-- | The results of running an action so many times. It combines actions a logarithmic number of times.
replicateA :: forall f a. Applicative f => Int -> f a -> f (Seq a)
replicateA total action
  | total < 0 = errorWithoutStackTrace "replicateA takes a nonnegative integer argument"
  | otherwise = fmap Seq (level total 1 (fmap Element action))
  where
    level :: Item item => Int -> Int -> f (item a) -> f (Tree item a)
    level 0 !_ _ = pure Nil
    level 1 _ item = fmap Single item
    level count each item = case layout count of
      Layout front nodes back ->
        let middle = level nodes (3 * each) (liftA3 node3 item item item)
         in liftA3 (Deep (count * each)) (digit front item) middle (digit back item)

    digit :: Int -> f item -> f (Digit item)
    digit 1 item = fmap One item
    digit 2 item = liftA2 Two item item
    digit 3 item = liftA3 Three item item item
    digit _ item = liftA3 Four item item item <*> item

-- | So many copies of a sequence, end to end. They share their nodes.
repeatTimes :: Int -> Seq a -> Seq a
repeatTimes count !items
  | count <= 0 = empty
  | count == 1 = items
  | even count = doubled
  | otherwise = doubled >< items
  where
    doubled = let half = repeatTimes (count `quot` 2) items in half >< half

-- | The sequence of a given length whose elements are fetched from a source by position. Each node is made when it is
-- first needed, with a source that has been narrowed to its first and last positions.
generate :: forall source a. (Int -> Int -> source -> source) -> (Int -> source -> Found a) -> Int -> source -> Seq a
generate focus fetch total !whole = Seq (level element total 1 0 whole)
  where
    element :: Int -> Int -> source -> Found (Element a)
    element _ position source = case fetch position source of Found x -> Found (Element x)

    delayedNode :: Int -> Int -> source -> Found (Node a)
    delayedNode count start source = Found (node count start source)

    -- A level has so many items of the same size, from a position on. The function makes one from its size and start.
    level :: (Int -> Int -> source -> Found (item a)) -> Int -> Int -> Int -> source -> Tree item a
    level item !count !each !start wider
      | count == 0 = Nil
      | count == 1, Found a <- item each start wider = Single a
      | Layout front nodes back <- layout count =
          let !source = focus start (start + count * each - 1) wider
              digit items first = makeDigit items (\n -> item each (start + (first + n) * each) source)
              middle = level delayedNode nodes (3 * each) (start + front * each) source
           in Deep (count * each) (digit front 0) middle (digit back (count - back))

    node :: Int -> Int -> source -> Node a
    node !count !start wider
      | count == 3
      , Found a <- fetch start source, Found b <- fetch (start + 1) source, Found c <- fetch (start + 2) source =
          Leaf3 a b c
      | !each <- count `quot` 3 =
          Branch3 count each (2 * each)
            (node each start source) (node each (start + each) source) (node each (start + 2 * each) source)
      where
        !source = focus start (start + count - 1) wider

makeDigit :: Int -> (Int -> Found item) -> Digit item
makeDigit count item
  | count == 1, Found a <- item 0 = One a
  | count == 2, Found a <- item 0, Found b <- item 1 = Two a b
  | count == 3, Found a <- item 0, Found b <- item 1, Found c <- item 2 = Three a b c
  | Found a <- item 0, Found b <- item 1, Found c <- item 2, Found d <- item 3 = Four a b c d

-- | The sequence of a given length with the function's result for each position.
fromFunction :: Int -> (Int -> a) -> Seq a
fromFunction count f
  | count < 0 = errorWithoutStackTrace "Data.Sequence.fromFunction called with negative len"
  | otherwise = generate (\_ _ source -> source) (\position _ -> Found (f position)) count ()

-- | A window on each of two sequences.
data Windows a b = Windows !(Window a) !(Window b)

fetchBoth :: (a -> b -> c) -> Int -> Int -> Windows a b -> Found c
fetchBoth f leftPosition rightPosition (Windows left right)
  | Found a <- findInWindow leftPosition left, Found b <- findInWindow rightPosition right = Found (f a b)

-- | Combines the elements at equal positions, as far as the shorter sequence goes.
zipWith :: (a -> b -> c) -> Seq a -> Seq b -> Seq c
zipWith f as bs = generate focus fetch (min (size as) (size bs)) (Windows (window as) (window bs))
  where
    focus low high (Windows left right) = Windows (narrow low high left) (narrow low high right)
    fetch position windows = fetchBoth f position position windows

-- | Combines each element of the first sequence with each of the second, row by row.
pairings :: (a -> b -> c) -> Seq a -> Seq b -> Seq c
pairings f as bs
  | size as == 0 = empty
  | otherwise = generate focus fetch (size as * width) (Windows (window as) (window bs))
  where
    width = size bs
    fetch position windows = fetchBoth f (position `quot` width) (position `rem` width) windows
    focus low high (Windows rows columns)
      | firstRow == lastRow = Windows fewerRows (narrow (low `rem` width) (high `rem` width) columns)
      | otherwise = Windows fewerRows columns
      where
        firstRow = low `quot` width
        lastRow = high `quot` width
        fewerRows = narrow firstRow lastRow rows
