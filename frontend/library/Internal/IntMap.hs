-- | The representation of maps from integers, with their instances and their folds.
--
-- Leaf functions. An operation that stores a value is written once, for a function that gives a whole leaf, or 'Nil'
-- for none. "Data.IntMap.Lazy" passes one that ends in @Leaf key value@, and "Data.IntMap.Strict" one that ends in
-- @Leaf key $! value@. Forks are strict, so that decides when the value is evaluated.
module Internal.IntMap
  ( IntMap (..), onLeaf, onLeaves, leafOf, valueIn, entryIn
  , insertLeaf, updateLeaf, updateLeast, updateGreatest, mapEntries, traverseEntries, fromEntries
  , unionEntries, differenceEntries, intersectionEntries
  , empty, insert, fromList, union, unions, null, size, foldMapWithKey
  , foldr, foldl, foldr', foldl', foldrWithKey, foldlWithKey, foldrWithKey', foldlWithKey'
  , elems, keys, assocs, toList, toAscList, toDescList
  ) where

import Control.Applicative (liftA2)
import qualified Data.Foldable as Foldable
import Internal.DeepSeq (NFData (..))
import Internal.Lifted.Compare (Eq1 (..), Ord1 (..))
import Internal.Lifted.Read
import Internal.Lifted.Show (Show1 (..), showsUnaryWith)
import Internal.List (build)
import Internal.Monoid (Semigroup (..), stimesIdempotentMonoid)
import Internal.Patricia
import Internal.Primitive (once)
import Internal.Read (Read (..), readListPrecDefault, readWrapper)
import Internal.Show (showsWrapper)
import Prelude hiding (foldl, foldr, null)

-- | A map from integers to values.
data IntMap a = Branch !Pivot !(IntMap a) !(IntMap a) | Leaf !Key a | Nil
  deriving (Eq)

instance Trie (IntMap a) where
  nil = Nil
  fork pivot left right = Branch pivot left right
  view (Branch pivot left right) = Fork pivot left right
  view (Leaf key _) = Tip key
  view Nil = Empty

-- | Applies the function to the entry of a leaf, or gives the default if there is no leaf.
onLeaf :: r -> (Key -> a -> r) -> IntMap a -> r
onLeaf _ use (Leaf key x) = use key x
onLeaf none _ _ = none

-- | 'onLeaf' for two leaves with one key.
onLeaves :: r -> (Key -> a -> b -> r) -> IntMap a -> IntMap b -> r
onLeaves _ use (Leaf key x) (Leaf _ y) = use key x y
onLeaves none _ _ _ = none

-- | A leaf, if there is a value.
leafOf :: Key -> Maybe a -> IntMap a
leafOf key (Just x) = Leaf key x
leafOf _ Nothing = Nil

-- | The value of a leaf, if there is one.
valueIn :: IntMap a -> Maybe a
valueIn leaf = onLeaf Nothing (\_ x -> Just x) leaf

-- | The entry of a leaf, if there is one.
entryIn :: IntMap a -> Maybe (Key, a)
entryIn leaf = onLeaf Nothing (\key x -> Just (key, x)) leaf

-- | Stores the leaf that the first function makes of a new key, or the second of an old entry.
insertLeaf :: (Key -> IntMap a) -> (Key -> a -> IntMap a) -> Key -> IntMap a -> IntMap a
insertLeaf create change key table = editLeaf (\leaf -> onLeaf (create key) change leaf) key table

-- | Replaces the entry of a key, if it has one.
updateLeaf :: (Key -> a -> IntMap a) -> Key -> IntMap a -> IntMap a
updateLeaf change key table = editLeaf (onLeaf Nil change) key table

-- | Replaces the entry at one end of a map that is not empty.
updateLeast, updateGreatest :: (Key -> a -> IntMap a) -> IntMap a -> IntMap a
updateLeast change table = editLeast (onLeaf (errorWithoutStackTrace "updateMinWithKey Nil") change) table
updateGreatest change table = editGreatest (onLeaf (errorWithoutStackTrace "updateMaxWithKey Nil") change) table

-- | Replaces every entry.
mapEntries :: (Key -> a -> IntMap b) -> IntMap a -> IntMap b
mapEntries change table = mapLeaves branch (onLeaf Nil change) table

-- | Replaces every entry by an action, from the least key.
traverseEntries :: Applicative f => (Key -> a -> f (IntMap b)) -> IntMap a -> f (IntMap b)
traverseEntries action table = mapLeaves (\pivot -> liftA2 (branch pivot)) (onLeaf (pure Nil) action) table

-- | The entries of either map, with a new leaf for each key of both. It must not be 'Nil'.
unionEntries :: (Key -> a -> a -> IntMap a) -> IntMap a -> IntMap a -> IntMap a
unionEntries both first second = align fork (onLeaves Nil both) id id first second

-- | The entries of the first map, with a new leaf for each key of both.
differenceEntries :: (Key -> a -> b -> IntMap a) -> IntMap a -> IntMap b -> IntMap a
differenceEntries both first second = align branch (onLeaves Nil both) id (const Nil) first second

-- | A new leaf for each key of both maps.
intersectionEntries :: (Key -> a -> b -> IntMap c) -> IntMap a -> IntMap b -> IntMap c
intersectionEntries both first second = align branch (onLeaves Nil both) (const Nil) (const Nil) first second

-- | Makes a map by inserting each entry with the function. Time is linear for as long as the keys ascend.
fromEntries :: (Key -> a -> IntMap b -> IntMap b) -> [(Key, a)] -> IntMap b
fromEntries add entries = insertAll fst (\(key, x) table -> add key x table) entries

-- | The map with no entries.
empty :: IntMap a
empty = Nil

-- | Gives a key a value, in place of any that it has.
insert :: Key -> a -> IntMap a -> IntMap a
insert !key x table = editLeaf (\_ -> Leaf key x) key table

-- | The map with these entries. Of two for one key, the later counts.
fromList :: [(Key, a)] -> IntMap a
fromList entries = fromEntries insert entries

-- | The entries of the first map, and those of the second that have other keys.
union :: IntMap a -> IntMap a -> IntMap a
union first second = align fork const id id first second

-- | The 'union' of all the maps.
unions :: Foldable f => f (IntMap a) -> IntMap a
unions tables = Foldable.foldl' union Nil tables

-- | Whether the map has no entries.
null :: IntMap a -> Bool
null table = isNil table

-- | The number of entries. It takes linear time.
size :: IntMap a -> Int
size table = foldl' (\count _ -> count + 1) 0 table

-- | Combines the images of the entries, in the order of their keys.
foldMapWithKey :: Monoid m => (Key -> a -> m) -> IntMap a -> m
foldMapWithKey f table = mapLeaves (const mappend) (onLeaf mempty f) table

-- | A lazy fold of the values that nests toward the greatest key.
foldr :: (a -> b -> b) -> b -> IntMap a -> b
foldr step end table = foldrWithKey (\_ x rest -> step x rest) end table

-- | A lazy fold of the values that nests toward the least key.
foldl :: (a -> b -> a) -> a -> IntMap b -> a
foldl step start table = foldlWithKey (\total _ x -> step total x) start table

-- | A strict fold of the values from the greatest key down.
foldr' :: (a -> b -> b) -> b -> IntMap a -> b
foldr' step end table = foldrWithKey' (\_ x total -> step x total) end table

-- | A strict fold of the values from the least key up.
foldl' :: (a -> b -> a) -> a -> IntMap b -> a
foldl' step start table = foldlWithKey' (\total _ x -> step total x) start table

-- | 'foldr' that also passes the keys.
foldrWithKey :: (Key -> a -> b -> b) -> b -> IntMap a -> b
foldrWithKey step end table = go table Finished
  where
    go (Branch _ left right) !pending = go left (Pending right pending)
    go (Leaf key x) pending = step key x (case pending of { Pending next later -> go next later; Finished -> end })
    go Nil _ = end

-- | 'foldl' that also passes the keys.
foldlWithKey :: (a -> Key -> b -> a) -> a -> IntMap b -> a
foldlWithKey step start table = go table Finished
  where
    go (Branch _ left right) !pending = go right (Pending left pending)
    go (Leaf key x) pending = step (case pending of { Pending next later -> go next later; Finished -> start }) key x
    go Nil _ = start

-- | 'foldr'' that also passes the keys.
foldrWithKey' :: (Key -> a -> b -> b) -> b -> IntMap a -> b
foldrWithKey' step end table = foldLeavesDown' (\total leaf -> onLeaf total (\key x -> step key x total) leaf) end table

-- | 'foldl'' that also passes the keys.
foldlWithKey' :: (a -> Key -> b -> a) -> a -> IntMap b -> a
foldlWithKey' step start table = foldLeavesUp' (\total leaf -> onLeaf total (step total) leaf) start table

-- | The values, in the order of their keys.
elems :: IntMap a -> [a]
elems table = build (once (\step end -> foldr step end table))

-- | The keys, from the least.
keys :: IntMap a -> [Key]
keys table = build (once (\step end -> foldrWithKey (\key _ rest -> step key rest) end table))

-- | The entries, from the least key.
assocs, toList, toAscList :: IntMap a -> [(Key, a)]
assocs table = toAscList table
toList table = toAscList table
toAscList table = build (once (\step end -> foldrWithKey (\key x rest -> step (key, x) rest) end table))

-- | The entries, from the greatest key.
toDescList :: IntMap a -> [(Key, a)]
toDescList table = build (once (\step end -> foldlWithKey (\rest key x -> step (key, x) rest) end table))

-- The value that the named method picks, by choosing between each and the best before it.
pick :: String -> (a -> a -> a) -> IntMap a -> a
pick name choose table = go table
  where
    go (Branch _ left right) = foldl' choose (go left) right
    go (Leaf _ x) = x
    go Nil = errorWithoutStackTrace ("Data.Foldable." ++ name ++ " (for Data.IntMap): empty map")

instance Ord a => Ord (IntMap a) where
  compare first second = compare (toAscList first) (toAscList second)

instance Semigroup (IntMap a) where
  first <> second = union first second
  stimes count table = stimesIdempotentMonoid count table

instance Monoid (IntMap a) where
  mempty = Nil
  mconcat tables = unions tables

instance Functor IntMap where
  fmap f table = mapEntries (\key x -> Leaf key (f x)) table

instance Foldable IntMap where
  foldMap f table = foldMapWithKey (\_ x -> f x) table
  foldr step end table = foldr step end table
  foldl step start table = foldl step start table
  foldr' step end table = foldr' step end table
  foldl' step start table = foldl' step start table
  null table = isNil table
  length table = size table
  elem !wanted table = any (wanted ==) table
  maximum table = pick "maximum" max table
  minimum table = pick "minimum" min table

instance Traversable IntMap where
  traverse action table = traverseEntries (\key x -> fmap (Leaf key) (action x)) table

instance NFData a => NFData (IntMap a) where
  rnf table = foldl' (\_ x -> rnf x) () table

instance Show a => Show (IntMap a) where
  showsPrec context table = showsWrapper "fromList" context (toAscList table)

instance Read a => Read (IntMap a) where
  readPrec = readWrapper "fromList" fromList
  readListPrec = readListPrecDefault

instance Eq1 IntMap where
  liftEq same first second = liftEq (liftEq same) (toAscList first) (toAscList second)

instance Ord1 IntMap where
  liftCompare order first second = liftCompare (liftCompare order) (toAscList first) (toAscList second)

instance Show1 IntMap where
  liftShowsPrec one many context table =
    showsUnaryWith (\_ -> liftShowList one many) "fromList" context (toAscList table)

instance Read1 IntMap where
  liftReadPrec one many = readData (readUnaryWith (liftReadListPrec one many) "fromList" fromList)
  liftReadListPrec = liftReadListPrecDefault
