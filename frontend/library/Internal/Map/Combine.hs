-- | Operations on two maps, after Blelloch, Ferizovic and Sun, "Just Join for Parallel Ordered Sets".
--
-- Each splits one tree at the root of the other, goes on with both halves, and joins the results. For sizes m and n,
-- with m the smaller, that takes time in O(m log(n/m + 1)).
module Internal.Map.Combine
  ( Split (..), splitAround, split, splitLookup, union, unions, unionWithKey, difference, (\\), differenceWithKey
  , intersection, intersectionWithKey, mergeWithKey, disjoint
  , isSubmapOf, isSubmapOfBy, isProperSubmapOf, isProperSubmapOfBy
  ) where

import Data.Foldable (foldl')
import Internal.Map.Evaluation (Evaluation, lazily)
import Internal.Map.Query (lookup, member, notMember)
import Internal.Map.Transform (keepRoot)
import Internal.Map.Tree
import Internal.Map.Update (atKey, insert, insertNew, insertWithKey)
import Prelude hiding (lookup, null)

infixl 9 \\

-- | The entries below a key, the value at it, and the entries above it.
data Split k a = Split !(Map k a) !(Maybe a) !(Map k a)

-- | Cuts a map at a key. A subtree that lies wholly on one side is kept as it is.
splitAround :: Ord k => k -> Map k a -> Split k a
splitAround !_ Tip = Split Tip Nothing Tip
splitAround pivot tree@(Node _ key value left right) = case compare pivot key of
  LT -> case splitAround pivot left of Split below found above -> Split below found (keepRoot tree above right)
  GT -> case splitAround pivot right of Split below found above -> Split (keepRoot tree left below) found above
  EQ -> Split left (Just value) right

-- | The entries below the key, and those above it.
split :: Ord k => k -> Map k a -> (Map k a, Map k a)
split key tree = case splitAround key tree of Split below _ above -> (below, above)

-- | The entries below the key, the value at it, and the entries above it.
splitLookup :: Ord k => k -> Map k a -> (Map k a, Maybe a, Map k a)
splitLookup key tree = case splitAround key tree of Split below found above -> (below, found, above)

-- | The entries of both maps. For a key that both have, that of the first wins.
union :: Ord k => Map k a -> Map k a -> Map k a
union !first Tip = first
union first (Node 1 key value _ _) = insertNew key value first
union Tip second = second
union (Node 1 key value _ _) second = insert key value second
union first@(Node _ key _ left right) second = case splitAround key second of
  Split below _ above -> keepRoot first (union left below) (union right above)

-- | The entries of all the maps. For each key, the first wins.
unions :: (Foldable f, Ord k) => f (Map k a) -> Map k a
unions trees = foldl' union Tip trees

-- | The entries of both maps, where the function combines the values of a key that both have.
unionWithKey :: Ord k => Evaluation -> (k -> a -> a -> a) -> Map k a -> Map k a -> Map k a
unionWithKey store combine whole other = go whole other
  where
    go !first Tip = first
    go first (Node 1 key y _ _) = atKey (absorb key y) key first
    go Tip second = second
    go (Node 1 key x _ _) second = insertWithKey store combine key x second
    go (Node _ key x left right) second = case splitAround key second of
      Split below Nothing above -> x `store` join key x (go left below) (go right above)
      Split below (Just y) above -> let z = combine key x y in z `store` join key z (go left below) (go right above)
    absorb key y Tip = y `store` leaf key y
    absorb _ y (Node count key x left right) = let z = combine key x y in z `store` Node count key z left right

-- | The entries of the first map whose keys the second lacks.
difference :: Ord k => Map k a -> Map k b -> Map k a
difference Tip _ = Tip
difference first Tip = first
difference first@(Node 1 key _ _ _) second = if member key second then Tip else first
difference first (Node _ key _ left right) = case splitAround key first of
  Split below _ above
    | size keptBelow + size keptAbove == size first -> first
    | otherwise -> append keptBelow keptAbove
    where
      keptBelow = difference below left
      keptAbove = difference above right

-- | The same as 'difference'.
(\\) :: Ord k => Map k a -> Map k b -> Map k a
first \\ second = difference first second

-- | The entries of the first map, where the function changes or removes those whose keys the second has.
differenceWithKey :: Ord k => (k -> a -> b -> Maybe a) -> Map k a -> Map k b -> Map k a
differenceWithKey f first !second = mergeWithKey lazily f id (const Tip) first second

-- | The entries of the first map whose keys the second has.
intersection :: Ord k => Map k a -> Map k b -> Map k a
intersection Tip _ = Tip
intersection _ Tip = Tip
intersection first@(Node 1 key _ _ _) second = if member key second then first else Tip
intersection first@(Node _ key _ left right) second = case splitAround key second of
  Split below Nothing above -> append (intersection left below) (intersection right above)
  Split below (Just _) above -> keepRoot first (intersection left below) (intersection right above)

-- | The keys that both maps have, each with the function of its two values.
intersectionWithKey :: Ord k => Evaluation -> (k -> a -> b -> c) -> Map k a -> Map k b -> Map k c
intersectionWithKey store combine whole other = go whole other
  where
    go Tip _ = Tip
    go _ Tip = Tip
    go (Node _ key x left right) second = case splitAround key second of
      Split below Nothing above -> append (go left below) (go right above)
      Split below (Just y) above -> let z = combine key x y in z `store` join key z (go left below) (go right above)

-- | Merges maps with a function for a key that both have, and one for the pieces of each that the other lacks.
-- The latter two may change and remove entries, but add none.
-- As in GHC's, the only values that count as newly stored are those for single keys of the first map.
mergeWithKey ::
  Ord k => Evaluation -> (k -> a -> b -> Maybe c) -> (Map k a -> Map k c) -> (Map k b -> Map k c)
  -> Map k a -> Map k b -> Map k c
mergeWithKey store both onlyFirst onlySecond whole other = go whole other
  where
    go Tip second = onlySecond second
    go first Tip = onlyFirst first
    go (Node _ key x left right) second = case splitAround key second of
      Split below found above -> joinMaybe key (maybe (alone key x) (both key x) found) (go left below) (go right above)
    alone key x = case onlyFirst (leaf key x) of
      Tip -> Nothing
      Node 1 _ z _ _ -> z `store` Just z
      _ -> errorWithoutStackTrace
        "mergeWithKey: Given function only1 does not fulfill required conditions (see documentation)"

-- | Whether the maps have no key in common.
disjoint :: Ord k => Map k a -> Map k b -> Bool
disjoint Tip _ = True
disjoint _ Tip = True
disjoint (Node 1 key _ _ _) second = notMember key second
disjoint (Node _ key _ left right) second = case splitAround key second of
  Split below found above -> maybe (disjoint left below && disjoint right above) (const False) found

-- | Whether the second map has every entry of the first.
isSubmapOf :: (Ord k, Eq a) => Map k a -> Map k a -> Bool
isSubmapOf first second = isSubmapOfBy (==) first second

-- | Whether the second map has every key of the first, with values that pass the test.
isSubmapOfBy :: Ord k => (a -> b -> Bool) -> Map k a -> Map k b -> Bool
isSubmapOfBy test whole other = go whole other
  where
    go first second | size first > size second = False
    go Tip _ = True
    go (Node 1 key x _ _) second = maybe False (test x) (lookup key second)
    go (Node _ key x left right) second = case splitAround key second of
      Split below found above -> maybe False (test x) found && go left below && go right above

-- | Whether the second map has every entry of the first, and more.
isProperSubmapOf :: (Ord k, Eq a) => Map k a -> Map k a -> Bool
isProperSubmapOf first second = isProperSubmapOfBy (==) first second

-- | 'isSubmapOfBy', where the second map must also be larger.
isProperSubmapOfBy :: Ord k => (a -> b -> Bool) -> Map k a -> Map k b -> Bool
isProperSubmapOfBy test first second = size first < size second && isSubmapOfBy test first second
