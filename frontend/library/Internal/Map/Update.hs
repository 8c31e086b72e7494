-- | Adding, changing and removing one entry of a map.
module Internal.Map.Update
  ( insert, insertNew, insertWithKey, insertLookupWithKey, delete, adjustWithKey, updateWithKey, updateLookupWithKey
  , alter, alterF, updateMinWithKey, updateMaxWithKey, atKey, replaceRoot
  ) where

import Internal.Map.Evaluation (Evaluation)
import Internal.Map.Query (lookup)
import Internal.Map.Tree
import Prelude hiding (lookup)

-- | Adds an entry, which replaces any with an equal key.
insert :: Ord k => k -> a -> Map k a -> Map k a
insert !new value Tip = leaf new value
insert new value (Node count key x left right) = case compare new key of
  LT -> changeLeft (insert new value) count key x left right
  GT -> changeRight (insert new value) count key x left right
  EQ -> Node count new value left right

-- | Adds an entry, unless the map has its key.
insertNew :: Ord k => k -> a -> Map k a -> Map k a
insertNew key value tree = maybe (insert key value tree) (const tree) (lookup key tree)

-- | Adds an entry. If the map has its key, the value is the function of the key, the new value and the old.
insertWithKey :: Ord k => Evaluation -> (k -> a -> a -> a) -> k -> a -> Map k a -> Map k a
insertWithKey store combine key value whole = go key value whole
  where
    go !new x Tip = x `store` leaf new x
    go new x (Node count k old left right) = case compare new k of
      LT -> changeLeft (go new x) count k old left right
      GT -> changeRight (go new x) count k old left right
      EQ -> let combined = combine new x old in combined `store` Node count new combined left right

-- | The old value at the key, and the result of 'insertWithKey'.
insertLookupWithKey :: Ord k => Evaluation -> (k -> a -> a -> a) -> k -> a -> Map k a -> (Maybe a, Map k a)
insertLookupWithKey store combine key value tree = (old, changed)
  where
    !old = lookup key tree
    !changed = insertWithKey store combine key value tree

-- | Removes the entry at the key, if there is one.
delete :: Ord k => k -> Map k a -> Map k a
delete !_ Tip = Tip
delete unwanted tree@(Node count key x left right) = case compare unwanted key of
  LT | size smaller == size left -> tree
     | otherwise -> changeLeft (const smaller) count key x left right
    where smaller = delete unwanted left
  GT | size smaller == size right -> tree
     | otherwise -> changeRight (const smaller) count key x left right
    where smaller = delete unwanted right
  EQ -> glue left right

-- | Changes the value at the key, if there is one.
adjustWithKey :: Ord k => Evaluation -> (k -> a -> a) -> k -> Map k a -> Map k a
adjustWithKey store f !wanted whole = go whole
  where
    go Tip = Tip
    go (Node count key x left right) = case compare wanted key of
      LT -> Node count key x (go left) right
      GT -> Node count key x left (go right)
      EQ -> let changed = f key x in changed `store` Node count key changed left right

-- | Applies the function to the subtree with the key at its root, or else to the empty one where the key belongs.
-- It may add or remove one entry.
atKey :: forall k a. Ord k => (Map k a -> Map k a) -> k -> Map k a -> Map k a
atKey change !wanted whole = go whole
  where
    go :: Map k a -> Map k a
    go tree = case tree of
      Node count key x left right -> case compare wanted key of
        LT -> changeLeft go count key x left right
        GT -> changeRight go count key x left right
        EQ -> change tree
      Tip -> change tree

-- | Changes or removes the entry at the root, if there is one.
replaceRoot :: (k -> a -> Maybe a) -> Map k a -> Map k a
replaceRoot _ Tip = Tip
replaceRoot f (Node count key x left right) = case f key x of
  Just changed -> Node count key changed left right
  Nothing -> glue left right

-- | Changes or removes the entry at the key, if there is one.
updateWithKey :: Ord k => (k -> a -> Maybe a) -> k -> Map k a -> Map k a
updateWithKey f key tree = atKey (replaceRoot f) key tree

-- | 'updateWithKey', with the new value, or the old one if the entry is removed.
updateLookupWithKey :: Ord k => (k -> a -> Maybe a) -> k -> Map k a -> (Maybe a, Map k a)
updateLookupWithKey f key tree = (reported, changed)
  where
    !changed = updateWithKey f key tree
    !reported = lookup key (if size changed < size tree then tree else changed)

-- | Adds, changes or removes the entry at the key.
alter :: Ord k => (Maybe a -> Maybe a) -> k -> Map k a -> Map k a
alter f key tree = atKey change key tree
  where
    change Tip = maybe Tip (leaf key) (f Nothing)
    change found = replaceRoot (\_ old -> f (Just old)) found

-- | 'alter' with an effect.
alterF :: (Functor f, Ord k) => Evaluation -> (Maybe a -> f (Maybe a)) -> k -> Map k a -> f (Map k a)
alterF store f key tree = fmap change (f old)
  where
    !old = lookup key tree
    change Nothing = maybe tree (\_ -> delete key tree) old
    change new@(Just value) = value `store` alter (const new) key tree

-- | Changes or removes the entry with the least key, if there is one.
updateMinWithKey :: (k -> a -> Maybe a) -> Map k a -> Map k a
updateMinWithKey f (Node count key x left@Node {} right) =
  changeLeft (updateMinWithKey f) count key x left right
updateMinWithKey f tree = replaceRoot f tree

-- | Changes or removes the entry with the greatest key, if there is one.
updateMaxWithKey :: (k -> a -> Maybe a) -> Map k a -> Map k a
updateMaxWithKey f (Node count key x left right@Node {}) =
  changeRight (updateMaxWithKey f) count key x left right
updateMaxWithKey f tree = replaceRoot f tree
