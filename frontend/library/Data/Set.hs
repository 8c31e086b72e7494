-- | Finite sets of ordered elements. A set is a map whose values are all @()@, so the two share their code.
module Data.Set
  ( Set, empty, singleton, fromList, fromAscList, fromDescList, fromDistinctAscList, fromDistinctDescList, powerSet
  , insert, delete, alterF, member, notMember, lookupLT, lookupGT, lookupLE, lookupGE, null, size
  , isSubsetOf, isProperSubsetOf, disjoint, union, unions, difference, (\\), intersection, cartesianProduct
  , disjointUnion, filter, takeWhileAntitone, dropWhileAntitone, spanAntitone, partition, split, splitMember, splitRoot
  , lookupIndex, findIndex, elemAt, deleteAt, take, drop, splitAt, map, mapMonotonic, foldr, foldl, foldr', foldl', fold
  , lookupMin, lookupMax, findMin, findMax, deleteMin, deleteMax, deleteFindMin, deleteFindMax, minView, maxView
  , elems, toList, toAscList, toDescList, showTree, showTreeWith, valid
  ) where

import qualified Data.Foldable as Foldable
import qualified Internal.Map as Map
import Internal.Map.Build (fromDistinctAscBy, fromDistinctDescBy, fromListBy)
import Internal.Map.Evaluation (lazily)
import Internal.Map.Fold (descending)
import Internal.Map.Index (changeAt, entryAt)
import Internal.Map.Instances (Set (..))
import Internal.Map.Tree (Map (..), append, insertFirst, leaf, withMax, withMin)
import qualified Internal.Map.Update as Map (insert)
import Prelude hiding (drop, filter, foldl, foldr, map, null, splitAt, take)

infixl 9 \\

-- | The set with no element.
empty :: Set a
empty = Set Tip

-- | The set of one element.
singleton :: a -> Set a
singleton x = Set (leaf x ())

-- | The set of the elements. Of equal ones, the last is kept.
fromList :: Ord a => [a] -> Set a
fromList xs = Set (fromListBy lazily (, ()) xs)

-- | The set of ascending elements, in linear time. Of equal ones, the first is kept.
fromAscList :: Eq a => [a] -> Set a
fromAscList xs = fromDistinctAscList (firstOfRuns xs)

-- | The set of descending elements, in linear time. Of equal ones, the first is kept.
fromDescList :: Eq a => [a] -> Set a
fromDescList xs = fromDistinctDescList (firstOfRuns xs)

firstOfRuns :: Eq a => [a] -> [a]
firstOfRuns [] = []
firstOfRuns (x : xs) = x : firstOfRuns (dropWhile (== x) xs)

-- | The set of strictly ascending elements, in linear time.
fromDistinctAscList :: [a] -> Set a
fromDistinctAscList xs = Set (fromDistinctAscBy lazily (, ()) xs)

-- | The set of strictly descending elements, in linear time.
fromDistinctDescList :: [a] -> Set a
fromDistinctDescList xs = Set (fromDistinctDescBy lazily (, ()) xs)

-- | The set of all subsets.
powerSet :: Set a -> Set (Set a)
powerSet set = Set (insertFirst empty () (foldr' addLeast Tip set))
  where
    -- From the subsets, but for the empty one, of the elements above x to those that may also have x.
    addLeast x subsets = insertFirst (singleton x) () (Map.mapKeysMonotonic (prefixed x) subsets) `append` subsets
    prefixed x (Set tree) = Set (insertFirst x () tree)

-- | Adds an element, which replaces any that is equal.
insert :: Ord a => a -> Set a -> Set a
insert x (Set tree) = Set (Map.insert x () tree)

-- | Removes the element, if the set has it.
delete :: Ord a => a -> Set a -> Set a
delete x (Set tree) = Set (Map.delete x tree)

-- | Lets an action, which is told whether the set has the element, decide whether it shall.
alterF :: (Ord a, Functor f) => (Bool -> f Bool) -> a -> Set a -> f (Set a)
alterF f x set = fmap change (f present)
  where
    present = member x set
    change wanted
      | wanted == present = set
      | wanted = insert x set
      | otherwise = delete x set

-- | Whether the set has the element.
member :: Ord a => a -> Set a -> Bool
member x (Set tree) = Map.member x tree

-- | Whether the set lacks the element.
notMember :: Ord a => a -> Set a -> Bool
notMember x (Set tree) = Map.notMember x tree

-- | The greatest element below this one.
lookupLT :: Ord a => a -> Set a -> Maybe a
lookupLT limit (Set tree) = keyOf (Map.lookupLT limit tree)

-- | The least element above this one.
lookupGT :: Ord a => a -> Set a -> Maybe a
lookupGT limit (Set tree) = keyOf (Map.lookupGT limit tree)

-- | The greatest element that is not above this one.
lookupLE :: Ord a => a -> Set a -> Maybe a
lookupLE limit (Set tree) = keyOf (Map.lookupLE limit tree)

-- | The least element that is not below this one.
lookupGE :: Ord a => a -> Set a -> Maybe a
lookupGE limit (Set tree) = keyOf (Map.lookupGE limit tree)

keyOf :: Maybe (a, ()) -> Maybe a
keyOf entry = entry >>= \(x, _) -> Just x

-- | Whether there is no element.
null :: Set a -> Bool
null (Set tree) = Map.null tree

-- | The number of elements, in constant time.
size :: Set a -> Int
size (Set tree) = Map.size tree

-- | Whether the second set has every element of the first.
isSubsetOf :: Ord a => Set a -> Set a -> Bool
isSubsetOf (Set first) (Set second) = Map.isSubmapOfBy (\_ _ -> True) first second

-- | Whether the second set has every element of the first, and more.
isProperSubsetOf :: Ord a => Set a -> Set a -> Bool
isProperSubsetOf first second = size first < size second && isSubsetOf first second

-- | Whether the sets have no element in common.
disjoint :: Ord a => Set a -> Set a -> Bool
disjoint (Set first) (Set second) = Map.disjoint first second

-- | The elements of both sets. Of equal ones, that of the first is kept.
union :: Ord a => Set a -> Set a -> Set a
union (Set first) (Set second) = Set (Map.union first second)

-- | The elements of all the sets.
unions :: (Foldable f, Ord a) => f (Set a) -> Set a
unions sets = Foldable.foldl' union empty sets

-- | The elements of the first set that the second lacks.
difference, (\\) :: Ord a => Set a -> Set a -> Set a
difference (Set first) (Set second) = Set (Map.difference first second)
first \\ second = difference first second

-- | The elements of the first set that the second has.
intersection :: Ord a => Set a -> Set a -> Set a
intersection (Set first) (Set second) = Set (Map.intersection first second)

-- | All pairs of an element of each set.
cartesianProduct :: Set a -> Set b -> Set (a, b)
cartesianProduct !firsts seconds
  | null seconds = empty
  | otherwise = fromDistinctAscList [(x, y) | x <- toList firsts, y <- toList seconds]

-- | The elements of both sets, each marked with its side.
disjointUnion :: Set a -> Set b -> Set (Either a b)
disjointUnion (Set lefts) (Set rights) =
  Set (Map.mapKeysMonotonic Left lefts `append` Map.mapKeysMonotonic Right rights)

-- | The elements that pass the test.
filter :: (a -> Bool) -> Set a -> Set a
filter test (Set tree) = Set (Map.filterWithKey (\x _ -> test x) tree)

-- | The elements that pass a test that holds for a prefix of them.
takeWhileAntitone :: (a -> Bool) -> Set a -> Set a
takeWhileAntitone test (Set tree) = Set (Map.takeWhileAntitone test tree)

-- | The elements that fail a test that holds for a prefix of them.
dropWhileAntitone :: (a -> Bool) -> Set a -> Set a
dropWhileAntitone test (Set tree) = Set (Map.dropWhileAntitone test tree)

-- | Both 'takeWhileAntitone' and 'dropWhileAntitone'.
spanAntitone :: (a -> Bool) -> Set a -> (Set a, Set a)
spanAntitone test (Set tree) = bothSets (Map.spanAntitone test tree)

-- | The elements that pass the test, and the others.
partition :: (a -> Bool) -> Set a -> (Set a, Set a)
partition test (Set tree) = bothSets (Map.partitionWithKey (\x _ -> test x) tree)

-- | The elements below this one, and those above it.
split :: Ord a => a -> Set a -> (Set a, Set a)
split pivot (Set tree) = bothSets (Map.split pivot tree)

bothSets :: (Map a (), Map a ()) -> (Set a, Set a)
bothSets (first, second) = (Set first, Set second)

-- | The elements below this one, whether the set has it, and the elements above it.
splitMember :: Ord a => a -> Set a -> (Set a, Bool, Set a)
splitMember pivot (Set tree) = case Map.splitLookup pivot tree of
  (below, Just _, above) -> (Set below, True, Set above)
  (below, Nothing, above) -> (Set below, False, Set above)

-- | The set in a few ascending pieces, in constant time.
splitRoot :: Set a -> [Set a]
splitRoot (Set tree) = fmap Set (Map.splitRoot tree)

-- | The number of elements below this one, if the set has it.
lookupIndex :: Ord a => a -> Set a -> Maybe Int
lookupIndex x (Set tree) = Map.lookupIndex x tree

-- | The number of elements below one that the set has.
findIndex :: Ord a => a -> Set a -> Int
findIndex x set = maybe (errorWithoutStackTrace "Set.findIndex: element is not in the set") id (lookupIndex x set)

-- | The element at an index that is in range, which counts from zero.
elemAt :: Int -> Set a -> a
elemAt index (Set tree) = fst (entryAt "Set.elemAt" index tree)

-- | Removes the element at an index that is in range.
deleteAt :: Int -> Set a -> Set a
deleteAt index (Set tree) = Set (changeAt "Set.deleteAt" (\_ _ -> Nothing) index tree)

-- | The least so many elements.
take :: Int -> Set a -> Set a
take count (Set tree) = Set (Map.take count tree)

-- | All but the least so many elements.
drop :: Int -> Set a -> Set a
drop count (Set tree) = Set (Map.drop count tree)

-- | The least so many elements, and the others.
splitAt :: Int -> Set a -> (Set a, Set a)
splitAt count (Set tree) = bothSets (Map.splitAt count tree)

-- | The set of the images of the elements.
map :: Ord b => (a -> b) -> Set a -> Set b
map f set = Set (fromListBy lazily (\x -> (f x, ())) (toList set))

-- | 'map' in linear time, for a strictly increasing function.
mapMonotonic :: (a -> b) -> Set a -> Set b
mapMonotonic f (Set tree) = Set (Map.mapKeysMonotonic f tree)

-- | A lazy fold that nests to the right.
foldr, fold :: (a -> b -> b) -> b -> Set a -> b
foldr step end set = Foldable.foldr step end set
fold step end set = foldr step end set

-- | A lazy fold that nests to the left.
foldl :: (a -> b -> a) -> a -> Set b -> a
foldl step start set = Foldable.foldl step start set

-- | A fold from the right that evaluates each step.
foldr' :: (a -> b -> b) -> b -> Set a -> b
foldr' step end set = Foldable.foldr' step end set

-- | A fold from the left that evaluates each step.
foldl' :: (a -> b -> a) -> a -> Set b -> a
foldl' step start set = Foldable.foldl' step start set

-- | The least element, if there is one.
lookupMin :: Set a -> Maybe a
lookupMin (Set tree) = keyOf (Map.lookupMin tree)

-- | The greatest element, if there is one.
lookupMax :: Set a -> Maybe a
lookupMax (Set tree) = keyOf (Map.lookupMax tree)

-- | The least element, of at least one.
findMin :: Set a -> a
findMin (Set tree) = withMin (errorWithoutStackTrace "Set.findMin: empty set has no minimal element") const tree

-- | The greatest element, of at least one.
findMax :: Set a -> a
findMax (Set tree) = withMax (errorWithoutStackTrace "Set.findMax: empty set has no maximal element") const tree

-- | Removes the least element, if there is one.
deleteMin :: Set a -> Set a
deleteMin (Set tree) = Set (Map.deleteMin tree)

-- | Removes the greatest element, if there is one.
deleteMax :: Set a -> Set a
deleteMax (Set tree) = Set (Map.deleteMax tree)

-- | The least element, of at least one, and the others.
deleteFindMin :: Set a -> (a, Set a)
deleteFindMin set = maybe (errorWithoutStackTrace message, empty) id (minView set)
  where
    message = "Set.deleteFindMin: can not return the minimal element of an empty set"

-- | The greatest element, of at least one, and the others.
deleteFindMax :: Set a -> (a, Set a)
deleteFindMax set = maybe (errorWithoutStackTrace message, empty) id (maxView set)
  where
    message = "Set.deleteFindMax: can not return the maximal element of an empty set"

-- | The least element and the others, unless the set is empty.
minView :: Set a -> Maybe (a, Set a)
minView set = lookupMin set >>= \x -> let !others = deleteMin set in Just (x, others)

-- | The greatest element and the others, unless the set is empty.
maxView :: Set a -> Maybe (a, Set a)
maxView set = lookupMax set >>= \x -> let !others = deleteMax set in Just (x, others)

-- | The elements, in ascending order.
toAscList, toList, elems :: Set a -> [a]
toAscList (Set tree) = Map.keys tree
toList set = toAscList set
elems set = toAscList set

-- | The elements, in descending order.
toDescList :: Set a -> [a]
toDescList (Set tree) = descending const tree

-- | A drawing of the tree, with each node above its two sides.
showTree :: Show a => Set a -> String
showTree set = showTreeWith True False set

-- | A drawing of the tree. The flags put each node above its sides and not between them, and space the lines out.
showTreeWith :: Show a => Bool -> Bool -> Set a -> String
showTreeWith hanging wide (Set whole) = unlines (draw "" "" "" whole)
  where
    -- The margins are those of the lines before the root's, of that line, and of those after it.
    draw _ margin _ Tip = [margin ++ "|"]
    draw _ margin _ (Node 1 x _ _ _) = [margin ++ show x]
    draw before margin after (Node _ x _ left right)
      | hanging = [margin ++ show x] ++ gap after ++ side after "" "|  " left ++ gap after ++ side after "" "   " right
      | otherwise =
          side before "   " "|  " right ++ gap before ++ [margin ++ show x] ++ gap after ++ side after "|  " "   " left
    side margin before after tree = draw (margin ++ before) (margin ++ "+--") (margin ++ after) tree
    gap margin = [margin ++ "|" | wide]

-- | Whether the elements ascend and the tree is in balance, as they are unless a precondition has been broken.
valid :: Ord a => Set a -> Bool
valid (Set tree) = Map.valid tree
