-- | Lists as sets and bags, which need only equality.
module Internal.List.Set
  ( nub, nubBy, delete, deleteBy, (\\), deleteFirstsBy, union, unionBy, intersect, intersectBy
  ) where

infix 5 \\

-- | The first occurrence of each element.
nub :: Eq a => [a] -> [a]
nub list = nubBy (==) list

-- | 'nub' by an equality, whose first argument is the earlier element.
nubBy :: forall a. (a -> a -> Bool) -> [a] -> [a]
nubBy same list = go [] list
  where
    go :: [a] -> [a] -> [a]
    go _ [] = []
    go kept (x : xs) = if any (`same` x) kept then go kept xs else x : go (x : kept) xs

-- | Removes the first occurrence of the value.
delete :: Eq a => a -> [a] -> [a]
delete unwanted list = deleteBy (==) unwanted list

-- | 'delete' by an equality.
deleteBy :: forall a. (a -> a -> Bool) -> a -> [a] -> [a]
deleteBy same unwanted list = go list
  where
    go :: [a] -> [a]
    go [] = []
    go (x : xs) = if same unwanted x then xs else x : go xs

-- | Removes from the first list one occurrence of each element of the second.
(\\) :: Eq a => [a] -> [a] -> [a]
list \\ unwanted = deleteFirstsBy (==) list unwanted

-- | '\\' by an equality.
deleteFirstsBy :: (a -> a -> Bool) -> [a] -> [a] -> [a]
deleteFirstsBy same list unwanted = foldl (\rest x -> deleteBy same x rest) list unwanted

-- | The first list, and then once each the elements that only the second has.
union :: Eq a => [a] -> [a] -> [a]
union first second = unionBy (==) first second

-- | 'union' by an equality.
unionBy :: (a -> a -> Bool) -> [a] -> [a] -> [a]
unionBy same first second = first ++ deleteFirstsBy same (nubBy same second) first

-- | The elements of the first list that the second has too.
intersect :: Eq a => [a] -> [a] -> [a]
intersect first second = intersectBy (==) first second

-- | 'intersect' by an equality.
intersectBy :: (a -> a -> Bool) -> [a] -> [a] -> [a]
intersectBy same first second
  | null first || null second = []
  | otherwise = filter (\x -> any (same x) second) first
