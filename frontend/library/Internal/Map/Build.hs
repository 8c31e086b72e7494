-- | Making a map from a list.
module Internal.Map.Build (fromListBy, fromListWithKey, fromDistinctAscBy, fromDistinctDescBy, combineRuns) where

import Data.Foldable (foldl')
import Internal.Map.Evaluation (Evaluation)
import Internal.Map.Tree
import Internal.Map.Update (insert, insertWithKey)

-- | The entries so far of a sorted list, latest first: each with a perfect tree of those just before it.
-- The trees grow towards the bottom like the digits of a binary counter, so an entry takes constant amortised time.
data Stack k a = Bottom | Entry !k a !(Map k a) !(Stack k a)

-- | A way to make a node from its size, its entry, the entries that came before that and those that came after.
type Direction k a = Int -> k -> a -> Map k a -> Map k a -> Map k a

ascending, descending :: Direction k a
ascending count key value earlier later = Node count key value earlier later
descending count key value earlier later = Node count key value later earlier

-- | Adds the next entry of the list.
push :: Direction k a -> k -> a -> Stack k a -> Stack k a
push direction !key value stack = carry Tip stack
  where
    carry !later (Entry k x earlier rest)
      | size earlier == size later = carry (direction (2 * size later + 1) k x earlier later) rest
    carry later rest = Entry key value later rest

-- | The map of all entries of an ascending or a descending list.
finishAscending, finishDescending :: Map k a -> Stack k a -> Map k a
finishAscending !later Bottom = later
finishAscending later (Entry key value earlier rest) = finishAscending (join key value earlier later) rest
finishDescending !later Bottom = later
finishDescending later (Entry key value earlier rest) = finishDescending (join key value later earlier) rest

-- | The map of items whose keys strictly ascend, in linear time.
fromDistinctAscBy :: Evaluation -> (item -> (k, a)) -> [item] -> Map k a
fromDistinctAscBy store entry items = finishAscending Tip (stacked store ascending entry items)

-- | The map of items whose keys strictly descend, in linear time.
fromDistinctDescBy :: Evaluation -> (item -> (k, a)) -> [item] -> Map k a
fromDistinctDescBy store entry items = finishDescending Tip (stacked store descending entry items)

stacked :: Evaluation -> Direction k a -> (item -> (k, a)) -> [item] -> Stack k a
stacked store direction entry items = foldl' add Bottom items
  where
    add stack item = case entry item of (key, value) -> value `store` push direction key value stack

-- | The map of the items, of which the last wins for each key. It takes linear time for as long as the keys ascend.
fromListBy :: forall k item a. Ord k => Evaluation -> (item -> (k, a)) -> [item] -> Map k a
fromListBy store entry list = sorted Bottom list
  where
    sorted :: Stack k a -> [item] -> Map k a
    sorted !stack [] = finishAscending Tip stack
    sorted stack items@(item : rest) = case (entry item, stack) of
      ((key, _), Entry latest _ _ _) | latest >= key -> unsorted (finishAscending Tip stack) items
      ((key, value), _) -> value `store` sorted (push ascending key value stack) rest

    unsorted :: Map k a -> [item] -> Map k a
    unsorted !tree [] = tree
    unsorted tree (item : rest) = case entry item of (key, value) -> value `store` unsorted (insert key value tree) rest

-- | The map of the entries, where the function combines a key, a later value and an earlier one.
fromListWithKey :: Ord k => Evaluation -> (k -> a -> a -> a) -> [(k, a)] -> Map k a
fromListWithKey store combine entries = foldl' (\tree (key, x) -> insertWithKey store combine key x tree) Tip entries

-- | Makes one entry of each run with equal keys. The function combines a key, a later value and an earlier one.
combineRuns :: Eq k => Evaluation -> (k -> a -> a -> a) -> [(k, a)] -> [(k, a)]
combineRuns _ _ [] = []
combineRuns store combine (first : entries) = go first entries
  where
    go held [] = [held]
    go held@(heldKey, earlier) (next@(key, later) : rest)
      | key == heldKey = let combined = combine key later earlier in combined `store` go (key, combined) rest
      | otherwise = held : go next rest
