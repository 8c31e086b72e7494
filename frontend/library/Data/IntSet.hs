-- | Sets of integers, as Patricia trees with bitmaps for leaves.
--
-- An operation on one member takes at most as many steps as an 'Int' has bits, and one on two sets is linear.
module Data.IntSet
  ( IntSet, Key, empty, singleton, fromList, fromAscList, fromDistinctAscList, insert, delete, alterF
  , member, notMember, lookupLT, lookupGT, lookupLE, lookupGE, null, size, isSubsetOf, isProperSubsetOf, disjoint
  , union, unions, difference, (\\), intersection, filter, partition, split, splitMember, splitRoot
  , map, mapMonotonic, foldr, foldl, foldr', foldl', fold
  , findMin, findMax, deleteMin, deleteMax, deleteFindMin, deleteFindMax, minView, maxView
  , elems, toList, toAscList, toDescList, showTree, showTreeWith
  ) where

import Data.Maybe (fromMaybe)
import Internal.Int
import Internal.IntSet
import Internal.Patricia
import Prelude hiding (filter, foldl, foldr, map, null)

infixl 9 \\

-- The bits of the numbers on one side of this one, in its leaf.
bitsBelow, bitsAbove :: Key -> Bitmap
bitsBelow key = bitOf key - 1
bitsAbove key = shiftLeftInt (-2) key

without :: Bitmap -> Bitmap -> Bitmap
without bits unwanted = andInt bits (xorInt unwanted (-1))

-- The member at one end of a leaf, if there is a leaf.
leastIn, greatestIn :: IntSet -> Maybe Key
leastIn (Leaf base bits) = Just $! base + lowestBit bits
leastIn _ = Nothing
greatestIn (Leaf base bits) = Just $! base + highestBit bits
greatestIn _ = Nothing

-- | 'fromList' for a list that never descends. It takes linear time.
fromAscList :: [Key] -> IntSet
fromAscList keys = fromList keys

-- | 'fromList' for a list that always ascends. It takes linear time.
fromDistinctAscList :: [Key] -> IntSet
fromDistinctAscList keys = fromList keys

-- | Removes a number, if it is there.
delete :: Key -> IntSet -> IntSet
delete !key set = editLeaf (onBits (`without` bitOf key)) (baseOf key) set

-- | Lets an action that is told whether a number is a member decide whether it shall be one.
alterF :: Functor f => (Bool -> f Bool) -> Key -> IntSet -> f IntSet
alterF decide key set = fmap apply (decide present)
  where
    present = member key set
    apply wanted
      | wanted == present = set
      | wanted = insert key set
      | otherwise = delete key set

-- | Whether the number is not in the set.
notMember :: Key -> IntSet -> Bool
notMember key set = not (member key set)

-- | The greatest member below the number.
lookupLT :: Key -> IntSet -> Maybe Key
lookupLT key !set = if key == minBound then Nothing else lookupLE (key - 1) set

-- | The least member above the number.
lookupGT :: Key -> IntSet -> Maybe Key
lookupGT key !set = if key == maxBound then Nothing else lookupGE (key + 1) set

-- | The greatest member that is not above the number.
lookupLE :: Key -> IntSet -> Maybe Key
lookupLE key set = case leafBefore key set of
  Leaf base bits | base == baseOf key -> case without bits (bitsAbove key) of
    0 -> if base == minBound then Nothing else greatestIn (leafBefore (base - 1) set)
    rest -> Just $! base + highestBit rest
  leaf -> greatestIn leaf

-- | The least member that is not below the number.
lookupGE :: Key -> IntSet -> Maybe Key
lookupGE key set = case leafAfter (baseOf key) set of
  Leaf base bits | base == baseOf key -> case without bits (bitsBelow key) of
    0 -> if base == baseOf maxBound then Nothing else leastIn (leafAfter (base + 64) set)
    rest -> Just $! base + lowestBit rest
  leaf -> leastIn leaf

-- | Whether the set has no members.
null :: IntSet -> Bool
null set = isNil set

-- | The number of members. It takes linear time.
size :: IntSet -> Int
size set = foldLeavesUp' (\count leaf -> count + popCountInt (bitsIn leaf)) 0 set

-- | Whether every member of the first set is in the second.
isSubsetOf :: IntSet -> IntSet -> Bool
isSubsetOf first second =
  align (const (&&)) (\leaf other -> without (bitsIn leaf) (bitsIn other) == 0) isNil (const True) first second

-- | Whether the second set has all the members of the first, and more.
isProperSubsetOf :: IntSet -> IntSet -> Bool
isProperSubsetOf first !second = isSubsetOf first second && first /= second

-- | Whether no number is in both sets.
disjoint :: IntSet -> IntSet -> Bool
disjoint first second =
  align (const (&&)) (\leaf other -> andInt (bitsIn leaf) (bitsIn other) == 0) (const True) (const True) first second

-- | The members of the first set that are not in the second.
difference, (\\) :: IntSet -> IntSet -> IntSet
difference first second = align branch (\leaf other -> onBits (`without` bitsIn other) leaf) id (const Nil) first second
first \\ second = difference first second

-- | The members of both sets.
intersection :: IntSet -> IntSet -> IntSet
intersection first second =
  align branch (\leaf other -> onBits (andInt (bitsIn other)) leaf) (const Nil) (const Nil) first second

-- The bitmap of those members of a leaf that pass the test.
passing :: (Key -> Bool) -> IntSet -> Bitmap
passing test (Leaf base bits) = foldBitsUp' (\kept key -> if test key then orInt kept (bitOf key) else kept) 0 base bits
passing _ _ = 0

-- | The members that pass the test.
filter :: (Key -> Bool) -> IntSet -> IntSet
filter test set = mapLeaves branch (\leaf -> onBits (const (passing test leaf)) leaf) set

-- | The members that pass the test, and the others.
partition :: (Key -> Bool) -> IntSet -> (IntSet, IntSet)
partition test set = partitionLeaves part set
  where
    part leaf = let !kept = passing test leaf in (onBits (const kept) leaf, onBits (xorInt kept) leaf)

-- | The members below the number, and those above it.
split :: Key -> IntSet -> (IntSet, IntSet)
split key set = (lower, higher)
  where
    !lower = cutBelow (onBits (andInt (bitsBelow key))) (baseOf key) set
    !higher = cutAbove (onBits (andInt (bitsAbove key))) (baseOf key) set

-- | 'split' that also tells whether the number is a member.
splitMember :: Key -> IntSet -> (IntSet, Bool, IntSet)
splitMember _ Nil = (Nil, False, Nil)
splitMember key set = case split key set of
  (lower, higher) -> let !present = member key set in (lower, present, higher)

-- | The set in a few pieces, in ascending order. It takes constant time.
splitRoot :: IntSet -> [IntSet]
splitRoot set = halves set

-- | The images of the members.
map :: (Key -> Key) -> IntSet -> IntSet
map f set = fromList [f key | key <- toAscList set]

-- | 'map' for a function that keeps the order. It takes linear time.
mapMonotonic :: (Key -> Key) -> IntSet -> IntSet
mapMonotonic f set = map f set

-- | An older name for 'foldr'.
fold :: (Key -> b -> b) -> b -> IntSet -> b
fold step end set = foldr step end set

-- | The least member, of at least one.
findMin :: IntSet -> Key
findMin set = fromMaybe (errorWithoutStackTrace "findMin: empty set has no minimal element") (leastIn (leastLeaf set))

-- | The greatest member, of at least one.
findMax :: IntSet -> Key
findMax set =
  fromMaybe (errorWithoutStackTrace "findMax: empty set has no maximal element") (greatestIn (greatestLeaf set))

-- | Removes the least member, if there is one.
deleteMin :: IntSet -> IntSet
deleteMin set = editLeast (onBits (\bits -> andInt bits (bits - 1))) set

-- | Removes the greatest member, if there is one.
deleteMax :: IntSet -> IntSet
deleteMax set = editGreatest (onBits (\bits -> xorInt bits (bitOf (highestBit bits)))) set

-- | The least member, of at least one, and the others.
deleteFindMin :: IntSet -> (Key, IntSet)
deleteFindMin set = fromMaybe (errorWithoutStackTrace "deleteFindMin: empty set has no minimal element") (minView set)

-- | The greatest member, of at least one, and the others.
deleteFindMax :: IntSet -> (Key, IntSet)
deleteFindMax set = fromMaybe (errorWithoutStackTrace "deleteFindMax: empty set has no maximal element") (maxView set)

-- | The least member and the others, unless the set is empty.
minView :: IntSet -> Maybe (Key, IntSet)
minView set = leastIn (leastLeaf set) >>= \key -> let !others = deleteMin set in Just (key, others)

-- | The greatest member and the others, unless the set is empty.
maxView :: IntSet -> Maybe (Key, IntSet)
maxView set = greatestIn (greatestLeaf set) >>= \key -> let !others = deleteMax set in Just (key, others)

-- | The members, from the least.
elems, toList :: IntSet -> [Key]
elems set = toAscList set
toList set = toAscList set

-- | A drawing of the tree that holds the set.
showTree :: IntSet -> String
showTree set = showTreeWith True False set

-- | 'showTree' with two choices: whether a fork is above its sides or between them, and whether lines are spaced out.
showTreeWith :: Bool -> Bool -> IntSet -> String
showTreeWith hanging spaced set = unlines (draw "" "" "" set)
  where
    -- The margins are for the lines before a node's own, for that line, and for those after it.
    draw :: String -> String -> String -> IntSet -> [String]
    draw _ own _ Nil = [own ++ "|"]
    draw _ own _ (Leaf base bits) = [own ++ " " ++ show base ++ " + " ++ show (toAscList (Leaf 0 bits))]
    draw before own after (Branch pivot left right)
      | hanging = [own ++ "*"] ++ gap after ++ side after "|  " "|  " first ++ lower
      | otherwise = side before "   " "|  " second ++ gap before ++ [own ++ "*"] ++ lower
      where
        (first, second) = if pivot == 0 then (right, left) else (left, right)
        lower = gap after ++ side after "|  " "   " (if hanging then second else first)
    side margin before after = draw (margin ++ before) (margin ++ "+--") (margin ++ after)
    gap margin = [margin ++ "|" | spaced]
