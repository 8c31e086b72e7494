-- | Operations on lists.
module Data.List
  ( (++), head, last, tail, init, uncons, singleton, null, length
  , map, reverse, intersperse, intercalate, transpose, subsequences, permutations
  , foldl, foldl', foldl1, foldl1', foldr, foldr1, concat, concatMap, and, or, any, all, sum, product, maximum, minimum
  , scanl, scanl', scanl1, scanr, scanr1, mapAccumL, mapAccumR, iterate, iterate', repeat, replicate, cycle, unfoldr
  , take, drop, splitAt, takeWhile, dropWhile, dropWhileEnd, span, break, stripPrefix, group, groupBy, inits, tails
  , isPrefixOf, isSuffixOf, isInfixOf, isSubsequenceOf, elem, notElem, lookup, find, filter, partition
  , (!!), elemIndex, elemIndices, findIndex, findIndices
  , zip, zip3, zipWith, zipWith3, unzip, unzip3, lines, words, unlines, unwords, maximumBy, minimumBy
  , module Internal.List.Generic, module Internal.List.Set, module Internal.List.Sort, module Internal.List.Zip
  ) where

import Data.Foldable (find, foldl', maximumBy, minimumBy)
import Data.Maybe (listToMaybe)
import Data.Traversable (mapAccumL, mapAccumR)
import Internal.List (emptyList)
import Internal.List.Generic
import Internal.List.Set
import Internal.List.Sort
import Internal.List.Zip

-- | The first element and the rest, if there is one.
uncons :: [a] -> Maybe (a, [a])
uncons (x : xs) = Just (x, xs)
uncons [] = Nothing

-- | The list of one element.
singleton :: a -> [a]
singleton x = [x]

-- | Puts the separator between each two elements.
intersperse :: forall a. a -> [a] -> [a]
intersperse _ [] = []
intersperse separator (first : rest) = first : go rest
  where
    go :: [a] -> [a]
    go [] = []
    go (x : xs) = separator : x : go xs

-- | Joins the lists, with the separator between each two.
intercalate :: [a] -> [[a]] -> [a]
intercalate _ [] = []
intercalate separator (first : rest) = first ++ foldr (\list later -> separator ++ list ++ later) [] rest

-- | The columns of the rows. A row that is too short for a column is passed over.
transpose :: [[a]] -> [[a]]
transpose [] = []
transpose ([] : rows) = transpose rows
transpose ((x : xs) : rows) = (x : column) : transpose (xs : remainders)
  where
    (column, remainders) = peel rows

    peel :: [[b]] -> ([b], [[b]])
    peel [] = ([], [])
    peel ([] : later) = peel later
    peel ((y : ys) : later) = let (heads, tails') = peel later in (y : heads, ys : tails')

-- | Every selection of elements, in the order of counting in binary with the first element as the lowest bit.
subsequences :: [a] -> [[a]]
subsequences list = [] : inhabited list
  where
    inhabited :: [b] -> [[b]]
    inhabited [] = []
    inhabited (x : xs) = [x] : withAndWithout x (inhabited xs)

    withAndWithout :: b -> [[b]] -> [[b]]
    withAndWithout _ [] = []
    withAndWithout x (selection : rest) = selection : (x : selection) : withAndWithout x rest

-- | Every order of the elements. Those that move only the first n come first, so the list may be infinite.
permutations :: forall a. [a] -> [[a]]
permutations list = list : moving [] list
  where
    -- The orders in which the last element to leave its place is one of the second list. The first list holds the
    -- elements before those, reversed.
    moving :: [a] -> [a] -> [[a]]
    moving _ [] = []
    moving passed (x : fixed) = foldr placements (moving (x : passed) fixed) (permutations passed)
      where
        -- Puts x before each element of a prefix in turn.
        placements :: [a] -> [[a]] -> [[a]]
        placements prefix later = go id (prefix ++ fixed) prefix
          where
            go :: ([a] -> [a]) -> [a] -> [a] -> [[a]]
            go _ _ [] = later
            go before rest (y : ys) = before (x : rest) : go (before . (y :)) (tail rest) ys

-- | 'foldl1' with a strict accumulator.
foldl1' :: (a -> a -> a) -> [a] -> a
foldl1' _ [] = emptyList "foldl1'"
foldl1' step (x : xs) = foldl' step x xs

-- | 'scanl' that evaluates each result before it gives its cell.
scanl' :: forall b a. (b -> a -> b) -> b -> [a] -> [b]
scanl' step !start list = start : go start list
  where
    go :: b -> [a] -> [b]
    go _ [] = []
    go total (x : xs) = let !next = step total x in next : go next xs

-- | 'iterate' that evaluates the next element before it gives a cell.
iterate' :: forall a. (a -> a) -> a -> [a]
iterate' f start = go start
  where
    go :: a -> [a]
    go x = let !next = f x in x : go next

-- | Grows a list from a seed, until the step gives 'Nothing'.
unfoldr :: forall b a. (b -> Maybe (a, b)) -> b -> [a]
unfoldr step start = go start
  where
    go :: b -> [a]
    go seed = case step seed of
      Just (x, next) -> x : go next
      Nothing -> []

-- | Removes the longest suffix whose elements pass the test.
dropWhileEnd :: forall a. (a -> Bool) -> [a] -> [a]
dropWhileEnd test list = go list
  where
    go :: [a] -> [a]
    go [] = []
    go (x : xs) = let rest = go xs in if test x && null rest then [] else x : rest

-- | What follows the prefix, if the list starts with it.
stripPrefix :: Eq a => [a] -> [a] -> Maybe [a]
stripPrefix [] list = Just list
stripPrefix (p : ps) list = case list of
  x : xs | p == x -> stripPrefix ps xs
  _ -> Nothing

-- | The runs of equal elements.
group :: Eq a => [a] -> [[a]]
group list = groupBy (==) list

-- | 'group' by a relation, which is tested between the first element of a run and each later one.
groupBy :: forall a. (a -> a -> Bool) -> [a] -> [[a]]
groupBy related list = go list
  where
    go :: [a] -> [[a]]
    go [] = []
    go (x : xs) = let (run, rest) = span (related x) xs in (x : run) : go rest

-- | Every prefix, the shortest first.
inits :: forall a. [a] -> [[a]]
inits list = [] : go 1 list
  where
    go :: Int -> [a] -> [[a]]
    go !_ [] = []
    go count (_ : xs) = take count list : go (count + 1) xs

-- | Every suffix, the longest first.
tails :: [a] -> [[a]]
tails list = list : if null list then [] else tails (tail list)

-- | Whether the second list starts with the first.
isPrefixOf :: Eq a => [a] -> [a] -> Bool
isPrefixOf [] _ = True
isPrefixOf (p : ps) list = case list of
  x : xs -> p == x && isPrefixOf ps xs
  [] -> False

-- | Whether the second list ends with the first.
isSuffixOf :: forall a. Eq a => [a] -> [a] -> Bool
isSuffixOf suffix list = lead suffix list
  where
    -- One cursor runs ahead by the length of the suffix, and then both move until it reaches the end.
    lead :: [a] -> [a] -> Bool
    lead [] ahead = suffix == follow ahead list
    lead _ [] = False
    lead (_ : rest) (_ : ahead) = lead rest ahead

    follow :: [a] -> [a] -> [a]
    follow (_ : ahead) (_ : behind) = follow ahead behind
    follow _ behind = behind

-- | Whether the first list occurs in the second, unbroken.
isInfixOf :: Eq a => [a] -> [a] -> Bool
isInfixOf part list = isPrefixOf part list || (not (null list) && isInfixOf part (tail list))

-- | Whether the elements of the first list occur in the second, in order.
isSubsequenceOf :: Eq a => [a] -> [a] -> Bool
isSubsequenceOf [] _ = True
isSubsequenceOf wanted@(w : ws) list = case list of
  x : xs -> if w == x then isSubsequenceOf ws xs else isSubsequenceOf wanted xs
  [] -> False

-- | The elements that pass the test and those that fail it, in one lazy pass.
partition :: forall a. (a -> Bool) -> [a] -> ([a], [a])
partition test list = go list
  where
    go :: [a] -> ([a], [a])
    go [] = ([], [])
    go (x : xs) = let (passed, failed) = go xs in if test x then (x : passed, failed) else (passed, x : failed)

-- | The index of the first occurrence of the value.
elemIndex :: Eq a => a -> [a] -> Maybe Int
elemIndex wanted list = findIndex (wanted ==) list

-- | The indices of all occurrences of the value.
elemIndices :: Eq a => a -> [a] -> [Int]
elemIndices wanted list = findIndices (wanted ==) list

-- | The index of the first element that passes the test.
findIndex :: (a -> Bool) -> [a] -> Maybe Int
findIndex test list = listToMaybe (findIndices test list)

-- | The indices of the elements that pass the test.
findIndices :: forall a. (a -> Bool) -> [a] -> [Int]
findIndices test list = go 0 list
  where
    go :: Int -> [a] -> [Int]
    go !_ [] = []
    go index (x : xs) = if test x then index : go (index + 1) xs else go (index + 1) xs
