-- | Big-endian Patricia trees, after Okasaki and Gill: all that maps and sets of integers do but look into a leaf.
--
-- Pivots. The keys under a fork agree above one bit, in which those on the left have 0 and those on the right have 1.
-- The fork holds one number, its pivot: the shared bits, then a 1, then zeros. That is the least key that could be on
-- the right, so a search only compares. The sign bit counts inverted, which gives the pivot 0 to the fork that parts
-- negative keys from the others, and keeps the leaves in ascending order with no special case.
module Internal.Patricia
  ( Key, Pivot, Trie (..), Node (..), isNil, branch, leafToward, leastLeaf, greatestLeaf, leafBefore, leafAfter
  , editLeaf, editLeast, editGreatest, cutBelow, cutAbove, halves, mapLeaves, partitionLeaves
  , Pending (..), foldLeavesUp', foldLeavesDown', align, within, insertAll
  ) where

import Data.Foldable (foldl')
import Internal.Int (andInt, leadingZeros, shiftRightInt, xorInt)

foreign import prim "ltUnsigned#" below :: Int -> Int -> Bool

-- | What a map or a set of integers is searched by.
type Key = Int

-- | See "Pivots".
type Pivot = Int

-- | The top of a tree, without what a leaf holds.
data Node t = Empty | Tip !Key | Fork !Pivot t t

-- | Trees in which no fork has an empty side.
class Trie t where
  -- | The empty tree.
  nil :: t
  -- | Joins two sides that are not empty.
  fork :: Pivot -> t -> t -> t
  -- | What the top is.
  view :: t -> Node t

-- The bits in which all keys under a pivot agree with it. A wider fork has fewer, so a lower number without sign.
sharedBits :: Pivot -> Int
sharedBits pivot = xorInt pivot (negate pivot)

outside :: Key -> Pivot -> Bool
outside key pivot = andInt (xorInt key pivot) (sharedBits pivot) /= 0

wider :: Pivot -> Pivot -> Bool
wider p q = below (sharedBits p) (sharedBits q)

-- The pivot that parts two different keys.
pivotBetween :: Key -> Key -> Pivot
pivotBetween p q = andInt (max p q) (shiftRightInt minBound (leadingZeros (xorInt p q)))

-- | Whether a tree is empty.
isNil :: Trie t => t -> Bool
isNil tree = case view tree of
  Empty -> True
  _ -> False

-- | 'fork' for sides that may be empty.
branch :: Trie t => Pivot -> t -> t -> t
branch !pivot !left !right
  | isNil left = right
  | isNil right = left
  | otherwise = fork pivot left right

-- 'branch' where only the named side may be empty.
branchLeft, branchRight :: Trie t => Pivot -> t -> t -> t
branchLeft pivot left right = if isNil left then right else fork pivot left right
branchRight pivot left right = if isNil right then left else fork pivot left right

-- Joins two trees whose ranges do not meet, each given with a number in its range.
link :: (Pivot -> r -> r -> r) -> Int -> r -> Int -> r -> r
link join p first q second =
  let !pivot = pivotBetween p q in if p < q then join pivot first second else join pivot second first

-- | The only leaf that can have the key, unless the tree is empty.
leafToward :: Trie t => Key -> t -> t
leafToward !key tree = case view tree of
  Fork pivot left right -> if key < pivot then leafToward key left else leafToward key right
  _ -> tree

-- | The leaf at one end, unless the tree is empty.
leastLeaf, greatestLeaf :: Trie t => t -> t
leastLeaf tree = case view tree of
  Fork _ left _ -> leastLeaf left
  _ -> tree
greatestLeaf tree = case view tree of
  Fork _ _ right -> greatestLeaf right
  _ -> tree

-- | The last leaf whose key is at most this one, or the empty tree.
leafBefore :: forall t. Trie t => Key -> t -> t
leafBefore !key whole = go nil whole
  where
    go :: t -> t -> t
    go !passed tree = case view tree of
      Fork pivot left right
        | outside key pivot -> greatestLeaf (if key < pivot then passed else right)
        | key < pivot -> go passed left
        | otherwise -> go left right
      Tip found | found <= key -> tree
      _ -> greatestLeaf passed

-- | The first leaf whose key is at least this one, or the empty tree.
leafAfter :: forall t. Trie t => Key -> t -> t
leafAfter !key whole = go nil whole
  where
    go :: t -> t -> t
    go !passed tree = case view tree of
      Fork pivot left right
        | outside key pivot -> leastLeaf (if key < pivot then left else passed)
        | key < pivot -> go right left
        | otherwise -> go passed right
      Tip found | found >= key -> tree
      _ -> leastLeaf passed

-- | Replaces the leaf of a key. The empty tree stands for no leaf, both to the function and from it.
editLeaf :: forall t. Trie t => (t -> t) -> Key -> t -> t
editLeaf change !key whole = go whole
  where
    go :: t -> t
    go tree = case view tree of
      Fork pivot left right
        | outside key pivot -> graft pivot
        | key < pivot -> branchLeft pivot (go left) right
        | otherwise -> branchRight pivot left (go right)
      Tip found | found /= key -> graft found
      _ -> change tree
      where
        graft !inside = let !leaf = change nil in if isNil leaf then tree else link fork key leaf inside tree

-- | Replaces the leaf at one end. The function gets the empty tree if there is none.
editLeast, editGreatest :: Trie t => (t -> t) -> t -> t
editLeast change whole = go whole
  where
    go tree = case view tree of
      Fork pivot left right -> branchLeft pivot (go left) right
      _ -> change tree
editGreatest change whole = go whole
  where
    go tree = case view tree of
      Fork pivot left right -> branchRight pivot left (go right)
      _ -> change tree

-- | The leaves on one side of a key, with what the function leaves of the key's own.
cutBelow, cutAbove :: Trie t => (t -> t) -> Key -> t -> t
cutBelow trim !key whole = go whole
  where
    go tree = case view tree of
      Fork pivot left right
        | outside key pivot -> if key < pivot then nil else tree
        | key < pivot -> go left
        | otherwise -> branchRight pivot left (go right)
      Tip found | found /= key -> if key < found then nil else tree
      _ -> trim tree
cutAbove trim !key whole = go whole
  where
    go tree = case view tree of
      Fork pivot left right
        | outside key pivot -> if key < pivot then tree else nil
        | key < pivot -> branchLeft pivot (go left) right
        | otherwise -> go right
      Tip found | found /= key -> if key < found then tree else nil
      _ -> trim tree

-- | The sides of the top fork, or else the one leaf, or nothing.
halves :: Trie t => t -> [t]
halves tree = case view tree of
  Fork _ left right -> [left, right]
  Tip _ -> [tree]
  Empty -> []

-- | Replaces each fork and each leaf, or else the empty tree.
mapLeaves :: Trie t => (Pivot -> r -> r -> r) -> (t -> r) -> t -> r
mapLeaves join change whole = go whole
  where
    go tree = case view tree of
      Fork pivot left right -> join pivot (go left) (go right)
      _ -> change tree

-- | Makes two trees, to each of which every leaf may give one with its key.
partitionLeaves :: (Trie t, Trie u, Trie v) => (t -> (u, v)) -> t -> (u, v)
partitionLeaves part whole = mapLeaves join (\leaf -> case part leaf of (!u, !v) -> (u, v)) whole
  where
    join pivot (leftU, leftV) (rightU, rightV) =
      let { !u = branch pivot leftU rightU; !v = branch pivot leftV rightV } in (u, v)

-- | The sides that a lazy fold has yet to visit. With them in hand it is a loop, which fuses with a consumer's loop.
data Pending t = Finished | Pending !t !(Pending t)

-- | A strict fold that meets the leaves, or else the empty tree, in ascending or descending order.
foldLeavesUp', foldLeavesDown' :: Trie t => (r -> t -> r) -> r -> t -> r
foldLeavesUp' step start whole = go start whole
  where
    go !total tree = case view tree of
      Fork _ left right -> go (go total left) right
      _ -> step total tree
foldLeavesDown' step start whole = go start whole
  where
    go !total tree = case view tree of
      Fork _ left right -> go (go total right) left
      _ -> step total tree

-- | Walks two trees together. The functions join results, and take two leaves with one key, a part that only the first
-- tree has, and a part that only the second has.
align :: (Trie s, Trie t) => (Pivot -> r -> r -> r) -> (s -> t -> r) -> (s -> r) -> (t -> r) -> s -> t -> r
align join both onlyFirst onlySecond wholeFirst wholeSecond
  | isNil wholeFirst = onlySecond wholeSecond
  | otherwise = go wholeFirst wholeSecond
  where
    go !first !second = case view first of
      Empty -> onlySecond second
      Tip p -> case view second of
        Empty -> onlyFirst first
        Tip q -> if p == q then both first second else apart p q
        Fork q left right -> intoSecond p q left right
      Fork p left right -> case view second of
        Empty -> onlyFirst first
        Tip q -> intoFirst q p left right
        Fork q otherLeft otherRight
          | p == q -> join p (go left otherLeft) (go right otherRight)
          | wider p q -> intoFirst q p left right
          | otherwise -> intoSecond p q otherLeft otherRight
      where
        apart !p !q = link join p (onlyFirst first) q (onlySecond second)
        intoFirst !q !p !left !right
          | outside q p = apart p q
          | q < p = join p (go left second) (onlyFirst right)
          | otherwise = join p (onlyFirst left) (go right second)
        intoSecond !p !q !left !right
          | outside p q = apart p q
          | p < q = join q (go first left) (onlySecond right)
          | otherwise = join q (onlySecond left) (go first right)

-- | The least subtree that has all the keys in the range of a pivot. The mask has the bits that keys in a leaf share.
within :: Trie t => Int -> Pivot -> t -> t
within !mask !range tree = case view tree of
  Fork pivot left right
    | wider pivot range ->
        if outside range pivot then nil else within mask range (if range < pivot then left else right)
    | outside pivot range -> nil
  Tip key | andInt (andInt (xorInt key range) mask) (sharedBits range) /= 0 -> nil
  _ -> tree

-- The forks on the way to the greatest leaf, from the lowest, each with its left side.
data Spine t = Root | Under !Pivot !t !(Spine t)

-- A tree that grows. While keys ascend, the last leaf is apart from its spine. After that the key is 'maxBound'.
data Growing t = Growing !(Spine t) !Key !t

-- | Inserts items, each in the leaf of its key, starting from nothing. Time is linear for as long as the keys ascend.
insertAll :: forall t item. Trie t => (item -> Key) -> (item -> t -> t) -> [item] -> t
insertAll keyOf insert items = case foldl' add (Growing Root minBound nil) items of
  Growing spine _ tree -> closeSpine spine tree
  where
    add :: Growing t -> item -> Growing t
    add growing item = case makeRoom (keyOf item) growing of
      Growing spine key tree -> Growing spine key (insert item tree)

-- Moves on to the part in which a key belongs.
makeRoom :: Trie t => Key -> Growing t -> Growing t
makeRoom key (Growing spine latest tree)
  | key > latest = Growing (extendSpine (pivotBetween latest key) spine tree) key nil
  | key == latest = Growing spine latest tree
  | otherwise = Growing Root maxBound (closeSpine spine tree)

extendSpine :: Trie t => Pivot -> Spine t -> t -> Spine t
extendSpine pivot (Under lower left spine) !tree
  | wider pivot lower = extendSpine pivot spine (branchLeft lower left tree)
extendSpine pivot spine tree = Under pivot tree spine

closeSpine :: Trie t => Spine t -> t -> t
closeSpine Root !tree = tree
closeSpine (Under pivot left spine) tree = closeSpine spine (branchLeft pivot left tree)
