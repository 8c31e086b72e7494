-- | Lists with at least one element. Many names are the Prelude's too, so import this module qualified.
module Data.List.NonEmpty
  ( NonEmpty (..)
    -- Making them and taking them apart
  , singleton, (<|), cons, fromList, nonEmpty, toList, uncons, head, tail, last, init, length, (!!), xor
  , iterate, repeat, cycle, unfold, unfoldr, insert, some1
    -- Transformations
  , map, intersperse, reverse, scanl, scanr, scanl1, scanr1, transpose, inits, tails, sort, sortBy, sortWith
  , nub, nubBy, zip, zipWith, unzip
    -- Parts
  , take, drop, splitAt, takeWhile, dropWhile, span, break, filter, partition, isPrefixOf
  , group, groupBy, groupWith, groupAllWith, group1, groupBy1, groupWith1, groupAllWith1
  ) where

import Prelude hiding
  ( break, cycle, drop, dropWhile, filter, head, init, iterate, last, length, map, repeat, reverse, scanl, scanl1
  , scanr, scanr1, span, splitAt, tail, take, takeWhile, unzip, zip, zipWith, (!!)
  )

import qualified Data.Foldable as Foldable
import Data.Function (on)
import qualified Data.List as List
import Data.Ord (comparing)
import Internal.Lifted.NonEmpty ()
import Internal.Monad (Alternative (..), Applicative (..))
import Internal.Monoid (NonEmpty (..))

infixl 9 !!
infixr 5 <|

-- | The list of one element.
singleton :: a -> NonEmpty a
singleton x = x :| []

-- | Puts an element in front.
(<|), cons :: a -> NonEmpty a -> NonEmpty a
x <| list = x :| toList list
cons x list = x <| list

-- | The same elements, of which there has to be one.
fromList :: [a] -> NonEmpty a
fromList (x : xs) = x :| xs
fromList [] = errorWithoutStackTrace "NonEmpty.fromList: empty list"

-- | The same elements, if there are any.
nonEmpty :: [a] -> Maybe (NonEmpty a)
nonEmpty (x : xs) = Just (x :| xs)
nonEmpty [] = Nothing

-- | The elements as an ordinary list.
toList :: NonEmpty a -> [a]
toList list = head list : tail list

-- | The first element, and the others if there are any.
uncons :: NonEmpty a -> (a, Maybe (NonEmpty a))
uncons list = (head list, nonEmpty (tail list))

-- | The first element.
head :: NonEmpty a -> a
head (x :| _) = x

-- | All but the first element.
tail :: NonEmpty a -> [a]
tail (_ :| xs) = xs

-- | The last element.
last :: NonEmpty a -> a
last list = List.last (toList list)

-- | All but the last element.
init :: NonEmpty a -> [a]
init list = List.init (toList list)

-- | The number of elements.
length :: NonEmpty a -> Int
length list = List.length (tail list) + 1

-- | The element at a position, counted from zero.
(!!) :: NonEmpty a -> Int -> a
list !! position = case compare position 0 of
  LT -> errorWithoutStackTrace "NonEmpty.!! negative argument"
  EQ -> head list
  GT -> tail list List.!! (position - 1)

-- | Whether an odd number of the elements are true.
xor :: NonEmpty Bool -> Bool
xor (x :| xs) = List.foldl' (/=) x xs

-- | The value, the function of it, the function of that, and so on.
iterate :: (a -> a) -> a -> NonEmpty a
iterate step start = start :| List.iterate step (step start)

-- | The value without end.
repeat :: a -> NonEmpty a
repeat x = x :| List.repeat x

-- | The list again and again.
cycle :: NonEmpty a -> NonEmpty a
cycle list = asList List.cycle list

-- | Grows a list from a seed. Each step gives an element, and perhaps the next seed.
unfoldr, unfold :: (a -> (b, Maybe a)) -> a -> NonEmpty b
unfoldr step seed = case step seed of
  (x, next) -> x :| List.unfoldr (fmap step) next
unfold step seed = case step seed of
  (x, !next) -> x :| maybe [] (toList . unfold step) next

-- | Puts the value before the first element that is not less.
insert :: (Foldable f, Ord a) => a -> f a -> NonEmpty a
insert x structure = asList (List.insert x) structure

-- | Repeats the computation once or more.
some1 :: Alternative f => f a -> f (NonEmpty a)
some1 item = liftA2 (:|) item (many item)

-- | Applies a function on lists that gives at least one element.
asList :: Foldable f => ([a] -> [b]) -> f a -> NonEmpty b
asList f structure = fromList (f (Foldable.toList structure))

-- | Applies the function to every element.
map :: (a -> b) -> NonEmpty a -> NonEmpty b
map f list = fmap f list

-- | Puts the separator between each two elements.
intersperse :: a -> NonEmpty a -> NonEmpty a
intersperse separator list = head list :| concatMap (\x -> [separator, x]) (tail list)

-- | The elements from last to first.
reverse :: NonEmpty a -> NonEmpty a
reverse list = asList List.reverse list

-- | Every intermediate result of a fold from the left.
scanl :: Foldable f => (b -> a -> b) -> b -> f a -> NonEmpty b
scanl step start structure = asList (List.scanl step start) structure

-- | Every intermediate result of a fold from the right.
scanr :: Foldable f => (a -> b -> b) -> b -> f a -> NonEmpty b
scanr step end structure = asList (List.scanr step end) structure

-- | 'scanl' that starts with the first element.
scanl1 :: (a -> a -> a) -> NonEmpty a -> NonEmpty a
scanl1 step list = scanl step (head list) (tail list)

-- | 'scanr' that ends with the last element.
scanr1 :: (a -> a -> a) -> NonEmpty a -> NonEmpty a
scanr1 step list = asList (List.scanr1 step) list

-- | The columns of the rows. A row that is too short for a column is passed over.
transpose :: NonEmpty (NonEmpty a) -> NonEmpty (NonEmpty a)
transpose rows = map fromList (asList (List.transpose . List.map toList) rows)

-- | Every prefix, the shortest first.
inits :: Foldable f => f a -> NonEmpty [a]
inits structure = asList List.inits structure

-- | Every suffix, the longest first.
tails :: Foldable f => f a -> NonEmpty [a]
tails structure = asList List.tails structure

-- | A stable sort.
sort :: Ord a => NonEmpty a -> NonEmpty a
sort list = asList List.sort list

-- | A stable sort by the comparison.
sortBy :: (a -> a -> Ordering) -> NonEmpty a -> NonEmpty a
sortBy order list = asList (List.sortBy order) list

-- | A stable sort by a key, which is worked out at each comparison.
sortWith :: Ord o => (a -> o) -> NonEmpty a -> NonEmpty a
sortWith key list = sortBy (comparing key) list

-- | Keeps only the first of equal elements.
nub :: Eq a => NonEmpty a -> NonEmpty a
nub list = nubBy (==) list

-- | 'nub' by the given equality.
nubBy :: (a -> a -> Bool) -> NonEmpty a -> NonEmpty a
nubBy same (x :| xs) = x :| List.nubBy same [y | y <- xs, not (same x y)]

-- | Pairs the elements at each position, as far as the shorter list goes.
zip :: NonEmpty a -> NonEmpty b -> NonEmpty (a, b)
zip left right = zipWith (,) left right

-- | Combines the elements at each position, as far as the shorter list goes.
zipWith :: (a -> b -> c) -> NonEmpty a -> NonEmpty b -> NonEmpty c
zipWith combine left right = combine (head left) (head right) :| List.zipWith combine (tail left) (tail right)

-- | Separates the pairs of any functor.
unzip :: Functor f => f (a, b) -> (f a, f b)
unzip pairs = (fmap fst pairs, fmap snd pairs)

-- | At most so many elements from the front.
take :: Int -> NonEmpty a -> [a]
take count list = List.take count (toList list)

-- | What 'take' leaves.
drop :: Int -> NonEmpty a -> [a]
drop count list = List.drop count (toList list)

-- | Both 'take' and 'drop'.
splitAt :: Int -> NonEmpty a -> ([a], [a])
splitAt count list = List.splitAt count (toList list)

-- | The longest prefix whose elements pass the test.
takeWhile :: (a -> Bool) -> NonEmpty a -> [a]
takeWhile test list = List.takeWhile test (toList list)

-- | What 'takeWhile' leaves.
dropWhile :: (a -> Bool) -> NonEmpty a -> [a]
dropWhile test list = List.dropWhile test (toList list)

-- | Both 'takeWhile' and 'dropWhile'.
span :: (a -> Bool) -> NonEmpty a -> ([a], [a])
span test list = List.span test (toList list)

-- | Splits before the first element that passes the test.
break :: (a -> Bool) -> NonEmpty a -> ([a], [a])
break test list = List.break test (toList list)

-- | The elements that pass the test.
filter :: (a -> Bool) -> NonEmpty a -> [a]
filter test list = List.filter test (toList list)

-- | The elements that pass the test, and the others.
partition :: (a -> Bool) -> NonEmpty a -> ([a], [a])
partition test list = List.partition test (toList list)

-- | Whether the second list starts with the first.
isPrefixOf :: Eq a => [a] -> NonEmpty a -> Bool
isPrefixOf [] _ = True
isPrefixOf prefix (x :| xs) = List.isPrefixOf prefix (x : xs)

-- | The runs of equal elements.
group :: (Foldable f, Eq a) => f a -> [NonEmpty a]
group structure = groupBy (==) structure

-- | The runs in which the first element has the relation to each of the others.
groupBy :: Foldable f => (a -> a -> Bool) -> f a -> [NonEmpty a]
groupBy related structure = runs related (Foldable.toList structure)

runs :: (a -> a -> Bool) -> [a] -> [NonEmpty a]
runs _ [] = []
runs related (x : xs) = toList (groupBy1 related (x :| xs))

-- | The runs of elements with equal keys.
groupWith :: (Foldable f, Eq b) => (a -> b) -> f a -> [NonEmpty a]
groupWith key structure = groupBy ((==) `on` key) structure

-- | The elements that have each key, in the order of the keys.
groupAllWith :: Ord b => (a -> b) -> [a] -> [NonEmpty a]
groupAllWith key list = groupWith key (List.sortBy (comparing key) list)

-- | 'group' that has at least one run.
group1 :: Eq a => NonEmpty a -> NonEmpty (NonEmpty a)
group1 list = groupBy1 (==) list

-- | 'groupBy' that has at least one run.
groupBy1 :: (a -> a -> Bool) -> NonEmpty a -> NonEmpty (NonEmpty a)
groupBy1 related (x :| xs) = let (run, later) = List.span (related x) xs in (x :| run) :| runs related later

-- | 'groupWith' that has at least one run.
groupWith1 :: Eq b => (a -> b) -> NonEmpty a -> NonEmpty (NonEmpty a)
groupWith1 key list = groupBy1 ((==) `on` key) list

-- | 'groupAllWith' that has at least one group.
groupAllWith1 :: Ord b => (a -> b) -> NonEmpty a -> NonEmpty (NonEmpty a)
groupAllWith1 key list = groupWith1 key (sortWith key list)
