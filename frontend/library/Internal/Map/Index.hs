-- | The entries of a map by their index in the order of the keys, which counts from zero.
module Internal.Map.Index
  ( lookupIndex, findIndex, elemAt, updateAt, deleteAt, take, drop, splitAt, entryAt, changeAt
  , takeWhileAntitone, dropWhileAntitone, spanAntitone
  ) where

import Internal.Map.Tree
import Internal.Map.Update (replaceRoot)
import Prelude hiding (drop, splitAt, take)

-- | The index of the key, if the map has it.
lookupIndex :: Ord k => k -> Map k a -> Maybe Int
lookupIndex !wanted whole = go 0 whole
  where
    go !_ Tip = Nothing
    go before (Node count key _ left right) = case compare wanted key of
      LT -> go before left
      GT -> go (before + count - size right) right
      EQ -> Just $! before + size left

-- | The index of a key that the map has.
findIndex :: Ord k => k -> Map k a -> Int
findIndex key tree = maybe (errorWithoutStackTrace "Map.findIndex: element is not in the map") id (lookupIndex key tree)

outOfRange :: String -> a
outOfRange name = errorWithoutStackTrace (name ++ ": index out of range")

-- | The entry at an index that is in range.
elemAt :: Int -> Map k a -> (k, a)
elemAt index tree = entryAt "Map.elemAt" index tree

-- | 'elemAt', which fails in the given name.
entryAt :: String -> Int -> Map k a -> (k, a)
entryAt name !_ Tip = outOfRange name
entryAt name index (Node _ key value left right) = case compare index (size left) of
  LT -> entryAt name index left
  GT -> entryAt name (index - size left - 1) right
  EQ -> (key, value)

-- | Changes or removes the entry at an index that is in range.
updateAt :: (k -> a -> Maybe a) -> Int -> Map k a -> Map k a
updateAt f index tree = changeAt "Map.updateAt" f index tree

-- | Removes the entry at an index that is in range.
deleteAt :: Int -> Map k a -> Map k a
deleteAt index tree = changeAt "Map.deleteAt" (\_ _ -> Nothing) index tree

-- | 'updateAt', which fails in the given name.
changeAt :: String -> (k -> a -> Maybe a) -> Int -> Map k a -> Map k a
changeAt name _ !_ Tip = outOfRange name
changeAt name f index tree@(Node count key x left right) = case compare index (size left) of
  LT -> changeLeft (changeAt name f index) count key x left right
  GT -> changeRight (changeAt name f (index - size left - 1)) count key x left right
  EQ -> replaceRoot f tree

-- | The first so many entries.
take :: Int -> Map k a -> Map k a
take !wanted tree = case tree of
  Node count key x left right
    | wanted >= count -> tree
    | wanted <= size left -> take wanted left
    | otherwise -> join key x left (take (wanted - size left - 1) right)
  Tip -> Tip

-- | All but the first so many entries.
drop :: Int -> Map k a -> Map k a
drop !unwanted tree = case tree of
  Node _ key x left right
    | unwanted <= 0 -> tree
    | unwanted > size left -> drop (unwanted - size left - 1) right
    | otherwise -> join key x (drop unwanted left) right
  Tip -> Tip

-- | The first so many entries, and the others.
splitAt :: Int -> Map k a -> (Map k a, Map k a)
splitAt index tree = let { !front = take index tree; !back = drop index tree } in (front, back)

-- | The number of keys that pass a test that holds for a prefix of them.
prefixLength :: (k -> Bool) -> Map k a -> Int
prefixLength test whole = go 0 whole
  where
    go !before Tip = before
    go before (Node count key _ left right)
      | test key = go (before + count - size right) right
      | otherwise = go before left

-- | The entries whose keys pass a test that holds for a prefix of the keys.
takeWhileAntitone :: (k -> Bool) -> Map k a -> Map k a
takeWhileAntitone test tree = take (prefixLength test tree) tree

-- | The entries whose keys fail a test that holds for a prefix of the keys.
dropWhileAntitone :: (k -> Bool) -> Map k a -> Map k a
dropWhileAntitone test tree = drop (prefixLength test tree) tree

-- | Both 'takeWhileAntitone' and 'dropWhileAntitone'.
spanAntitone :: (k -> Bool) -> Map k a -> (Map k a, Map k a)
spanAntitone test tree = splitAt (prefixLength test tree) tree
