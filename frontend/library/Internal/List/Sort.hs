-- | Stable sorting of lists.
module Internal.List.Sort (sort, sortBy, sortOn, insert, insertBy) where

-- | The elements in ascending order. Equal ones keep their order.
sort :: Ord a => [a] -> [a]
sort list = sortBy compare list

-- | 'sort' by a key, which is computed once for each element.
sortOn :: Ord b => (a -> b) -> [a] -> [a]
sortOn key list = map snd (sortBy (\(a, _) (b, _) -> compare a b) (map (\x -> let !k = key x in (k, x)) list))

-- | 'sort' by a comparison. It merges the runs that the list already has, lazily, so a sorted list or the first
-- element of the result costs linear time.
sortBy :: forall a. (a -> a -> Ordering) -> [a] -> [a]
sortBy order list = mergeRuns (runs list)
  where
    after :: a -> a -> Bool
    after x y = case order x y of
      GT -> True
      _ -> False

    runs :: [a] -> [[a]]
    runs (x : y : rest) = if after x y then falling [x] y rest else rising [x] y rest
    runs short = [short]

    -- A falling run has no equal neighbours, so reversing it is stable.
    falling :: [a] -> a -> [a] -> [[a]]
    falling seen x (y : rest) | after x y = falling (x : seen) y rest
    falling seen x rest = (x : seen) : runs rest

    rising :: [a] -> a -> [a] -> [[a]]
    rising seen x (y : rest) | not (after x y) = rising (x : seen) y rest
    rising seen x rest = let !run = reverse (x : seen) in run : runs rest

    mergeRuns :: [[a]] -> [a]
    mergeRuns [run] = run
    mergeRuns several = mergeRuns (mergeNeighbours several)

    mergeNeighbours :: [[a]] -> [[a]]
    mergeNeighbours (left : right : rest) = let !run = merge left right in run : mergeNeighbours rest
    mergeNeighbours short = short

    merge :: [a] -> [a] -> [a]
    merge [] right = right
    merge left [] = left
    merge left@(x : xs) right@(y : ys) = if after x y then y : merge left ys else x : merge xs right

-- | Puts the value before the first element that is not less.
insert :: Ord a => a -> [a] -> [a]
insert new list = insertBy compare new list

-- | 'insert' by a comparison.
insertBy :: forall a. (a -> a -> Ordering) -> a -> [a] -> [a]
insertBy order new list = go list
  where
    go :: [a] -> [a]
    go (x : xs) | GT <- order new x = x : go xs
    go rest = new : rest
