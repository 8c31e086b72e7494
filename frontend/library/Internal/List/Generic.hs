-- | The list functions that count, for any type of number.
module Internal.List.Generic
  ( genericLength, genericTake, genericDrop, genericSplitAt, genericIndex, genericReplicate
  ) where

-- | 'length' as any number. It is lazy enough for lazy naturals.
genericLength :: Num i => [a] -> i
genericLength list = foldr (\_ rest -> 1 + rest) 0 list

-- | 'take' with any integral count.
genericTake :: Integral i => i -> [a] -> [a]
genericTake count list
  | count <= 0 = []
  | x : xs <- list = x : genericTake (count - 1) xs
  | otherwise = []

-- | 'drop' with any integral count.
genericDrop :: Integral i => i -> [a] -> [a]
genericDrop count list
  | count <= 0 = list
  | _ : xs <- list = genericDrop (count - 1) xs
  | otherwise = []

-- | 'splitAt' with any integral count.
genericSplitAt :: Integral i => i -> [a] -> ([a], [a])
genericSplitAt count list
  | count <= 0 = ([], list)
  | x : xs <- list = let (front, back) = genericSplitAt (count - 1) xs in (x : front, back)
  | otherwise = ([], [])

-- | '!!' with any integral index.
genericIndex :: Integral i => [a] -> i -> a
genericIndex [] _ = errorWithoutStackTrace "List.genericIndex: index too large."
genericIndex (x : xs) index
  | index == 0 = x
  | index > 0 = genericIndex xs (index - 1)
  | otherwise = errorWithoutStackTrace "List.genericIndex: negative argument."

-- | 'replicate' with any integral count.
genericReplicate :: Integral i => i -> a -> [a]
genericReplicate count x = genericTake count (repeat x)
