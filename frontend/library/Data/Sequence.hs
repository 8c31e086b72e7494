{-# LANGUAGE PatternSynonyms #-}

-- | Finite sequences, with constant time at both ends and logarithmic time to index, split and append.
module Data.Sequence
  ( Seq (Empty, (:<|), (:|>))
    -- Construction
  , empty, singleton, (<|), (|>), (><), fromList, fromFunction, fromArray
  , replicate, replicateA, replicateM, cycleTaking, iterateN, unfoldr, unfoldl
    -- Deconstruction
  , null, length, ViewL (..), viewl, ViewR (..), viewr
    -- Scans and subsequences
  , scanl, scanl1, scanr, scanr1, tails, inits, chunksOf, module Internal.Sequence.Search
    -- Sorting
  , sort, sortBy, sortOn, unstableSort, unstableSortBy, unstableSortOn
    -- Positions
  , lookup, (!?), index, adjust, adjust', update, take, drop, insertAt, deleteAt, splitAt
    -- Folds and transformations
  , foldMapWithIndex, foldlWithIndex, foldrWithIndex, mapWithIndex, traverseWithIndex, reverse, intersperse
    -- Zips
  , zip, zipWith, zip3, zipWith3, zip4, zipWith4, unzip, unzipWith
  ) where

import Data.Array (Array, Ix)
import qualified Data.Foldable as Foldable
import qualified Data.List as List
import Data.Ord (comparing)
import Internal.Sequence.Adjust
import Internal.Sequence.Build
import Internal.Sequence.Index
import Internal.Sequence.Instances ()
import Internal.Sequence.Resize
import Internal.Sequence.Search
import Internal.Sequence.Split
import Internal.Sequence.Tree
import Internal.Sequence.View
import Internal.Sequence.Walk
import Prelude hiding
  ( drop, filter, length, lookup, null, replicate, reverse, scanl, scanl1, scanr, scanr1, splitAt, take
  , unzip, zip, zip3, zipWith, zipWith3
  )

-- | The elements of an array, in the order of their indices.
fromArray :: Ix i => Array i a -> Seq a
fromArray array = fromList (Foldable.toList array)

-- | The same as 'replicateA'.
replicateM :: Applicative m => Int -> m a -> m (Seq a)
replicateM count action = replicateA count action

-- | So many elements from the endless repetition of a sequence. The copies share their nodes.
cycleTaking :: Int -> Seq a -> Seq a
cycleTaking count !items
  | count <= 0 = empty
  | null items = errorWithoutStackTrace "cycleTaking cannot take a positive number of elements from an empty cycle."
  | (copies, extra) <- count `quotRem` size items = repeatTimes copies items >< take extra items

-- | So many elements: the value, then the function's result for the element before.
iterateN :: Int -> (a -> a) -> a -> Seq a
iterateN count f start
  | count < 0 = errorWithoutStackTrace "iterateN takes a nonnegative integer argument"
  | otherwise = fromList (List.take count (iterate f start))

-- | Grows a sequence from a seed, first element first.
unfoldr :: (b -> Maybe (a, b)) -> b -> Seq a
unfoldr step seed = fromList (List.unfoldr step seed)

-- | Grows a sequence from a seed, last element first.
unfoldl :: forall b a. (b -> Maybe (b, a)) -> b -> Seq a
unfoldl step = go empty
  where
    go :: Seq a -> b -> Seq a
    go !done seed = maybe done (\(next, x) -> go (x <| done) next) (step seed)

-- | Whether there is no element.
null :: Seq a -> Bool
null items = Foldable.null items

-- | The number of elements, in constant time.
length :: Seq a -> Int
length items = size items

-- | The results of 'foldl' for every prefix.
scanl :: (a -> b -> a) -> a -> Seq b -> Seq a
scanl step start items = fromList (List.scanl step start (elements items))

-- | 'scanl' that starts with the first element, of at least one.
scanl1 :: (a -> a -> a) -> Seq a -> Seq a
scanl1 step items = case viewl items of
  EmptyL -> errorWithoutStackTrace "scanl1 takes a nonempty sequence as an argument"
  x :< rest -> scanl step x rest

-- | The results of 'foldr' for every suffix.
scanr :: (a -> b -> b) -> b -> Seq a -> Seq b
scanr step end items = Foldable.foldl' (flip (<|)) empty (List.scanl (flip step) end (elementsBackwards items))

-- | 'scanr' that ends with the last element, of at least one.
scanr1 :: (a -> a -> a) -> Seq a -> Seq a
scanr1 step items = case viewr items of
  EmptyR -> errorWithoutStackTrace "scanr1 takes a nonempty sequence as an argument"
  rest :> x -> scanr step x rest

-- | What remains of a sequence, and how many steps of elements have been dropped from it.
data Remainder a = Remainder !Int !(Seq a)

-- | A sequence with a function's result for each of the first so many suffixes that lie a given step apart. Each is
-- cut from a suffix nearby, so all of them cost linear time.
suffixes :: Int -> Int -> (Seq a -> b) -> Seq a -> Seq b
suffixes count step f items = generate focus fetch count (Remainder 0 items)
  where
    from position (Remainder dropped rest) = drop ((position - dropped) * step) rest
    focus low _ remainder = Remainder low (from low remainder)
    fetch position remainder = Found (f (from position remainder))

-- | Every suffix, the longest first.
tails :: Seq a -> Seq (Seq a)
tails items = suffixes (size items + 1) 1 id items

-- | Every prefix, the shortest first.
inits :: Seq a -> Seq (Seq a)
inits items = generate (\_ high -> take high) (\position prefix -> Found (take position prefix)) (size items + 1) items

-- | Pieces of the given length, of which the last may be shorter.
chunksOf :: Int -> Seq a -> Seq (Seq a)
chunksOf width items
  | null items = empty
  | width > 0 = suffixes ((size items - 1) `quot` width + 1) width (take width) items
  | otherwise =
      errorWithoutStackTrace "chunksOf: A non-empty sequence can only be broken up into positively-sized chunks."

-- | The elements in ascending order. Equal ones keep their order.
sort :: Ord a => Seq a -> Seq a
sort items = sortBy compare items

-- | 'sort' by a comparison. It evaluates every element.
sortBy :: (a -> a -> Ordering) -> Seq a -> Seq a
sortBy order items = fromList (List.sortBy order (foldRight' (\ !x rest -> x : rest) [] items))

-- | 'sort' by a key, which is computed once for each element.
sortOn :: Ord b => (a -> b) -> Seq a -> Seq a
sortOn key items = fromList [x | (_, x) <- List.sortBy (comparing fst) (foldRight' keyed [] items)]
  where
    keyed x rest = let !k = key x in (k, x) : rest

-- | 'sort' with no promise about the order of equal elements.
unstableSort :: Ord a => Seq a -> Seq a
unstableSort items = sort items

-- | 'sortBy' with no promise about the order of equal elements.
unstableSortBy :: (a -> a -> Ordering) -> Seq a -> Seq a
unstableSortBy order items = sortBy order items

-- | 'sortOn' with no promise about the order of equal elements.
unstableSortOn :: Ord b => (a -> b) -> Seq a -> Seq a
unstableSortOn key items = sortOn key items

-- | 'foldMap' with a function that is also given each position.
foldMapWithIndex :: Monoid m => (Int -> a -> m) -> Seq a -> m
foldMapWithIndex f items = combine id (mapWithIndex f items)

-- | 'foldl' with a function that is also given each position.
foldlWithIndex :: (b -> Int -> a -> b) -> b -> Seq a -> b
foldlWithIndex step start items = foldl (\total (position, x) -> step total position x) start (numbered items)

-- | 'foldr' with a function that is also given each position.
foldrWithIndex :: (Int -> a -> b -> b) -> b -> Seq a -> b
foldrWithIndex step end items = foldr (\(position, x) rest -> step position x rest) end (numbered items)

numbered :: Seq a -> [(Int, a)]
numbered items = List.zip [0 ..] (elements items)

-- | Puts the value between each two neighbours.
intersperse :: a -> Seq a -> Seq a
intersperse separator items = generate focus fetch (max 0 (2 * size items - 1)) (window items)
  where
    focus low high source = narrow (low `quot` 2) (high `quot` 2) source
    fetch position source = if even position then findInWindow (position `quot` 2) source else Found separator

-- | Pairs the elements at equal positions, as far as the shorter sequence goes.
zip :: Seq a -> Seq b -> Seq (a, b)
zip as bs = zipWith (,) as bs

-- | 'zip' for three sequences.
zip3 :: Seq a -> Seq b -> Seq c -> Seq (a, b, c)
zip3 as bs cs = zipWith3 (,,) as bs cs

-- | 'zipWith' for three sequences.
zipWith3 :: (a -> b -> c -> d) -> Seq a -> Seq b -> Seq c -> Seq d
zipWith3 f as bs cs = zipWith (\(a, b) c -> f a b c) (zip as bs) cs

-- | 'zip' for four sequences.
zip4 :: Seq a -> Seq b -> Seq c -> Seq d -> Seq (a, b, c, d)
zip4 as bs cs ds = zipWith4 (,,,) as bs cs ds

-- | 'zipWith' for four sequences.
zipWith4 :: (a -> b -> c -> d -> e) -> Seq a -> Seq b -> Seq c -> Seq d -> Seq e
zipWith4 f as bs cs ds = zipWith (\(a, b) (c, d) -> f a b c d) (zip as bs) (zip cs ds)

-- | 'unzip' of the function's results.
unzipWith :: (a -> (b, c)) -> Seq a -> (Seq b, Seq c)
unzipWith f items = unzip (fmap f items)
