-- | The representation of sequences, and the operations at their two ends.
--
-- A sequence is a 2-3 finger tree with sizes (Hinze and Paterson, "Finger trees: a simple general-purpose data
-- structure"). The paper's type is nested, so that each level has a type and a dictionary of its own. Here nodes of
-- every height have one type. That leaves two kinds of 'Item', so each function has two specialised copies, and a walk
-- down a node is a plain loop.
--
-- The items of one level all have the same height. The middle of a tree is lazy, which makes the amortised bounds hold
-- when old versions are used again. The children of a node are lazy too, so that a mapped or generated sequence is
-- built only as far as it is read.
module Internal.Sequence.Tree
  ( Seq (..), Tree, Level (..), Digit (..), Node (..), Element (..), Item (..), Popped (..)
  , treeSize, digitSize, inItemOr, prepend, digitToTree, malformed
  , pushFirst, pushLast, popFirst, popLast, refillPrefix, refillSuffix, empty, singleton, (<|), (|>), size
  ) where

infixr 5 <|
infixl 5 |>

-- | A finite sequence, strict in its length and lazy in its elements.
newtype Seq a = Seq (Tree Element a)

-- | One level of a finger tree, with all the deeper ones. 'Deep' has the number of elements, a prefix, a middle and a
-- suffix.
data Level item a
  = Nil
  | Single item
  | Deep !Int !(Digit item) (Tree Node a) !(Digit item)

-- | A level with one kind of 'Item'. As a data type it would give @a@ the nominal role, and forbid coercing a 'Seq'.
type Tree item a = Level (item a) a

-- | The items at one end of a level.
data Digit item = One item | Two item item | Three item item item | Four item item item item

-- | A 2-3 tree. A branch has its size and the position at which each later child starts, so that a search touches only
-- the child that it enters.
data Node a
  = Leaf2 a a
  | Leaf3 a a a
  | Branch2 !Int !Int (Node a) (Node a)
  | Branch3 !Int !Int !Int (Node a) (Node a) (Node a)

-- | An item of the top level.
newtype Element a = Element a

-- | What a level holds: elements at the top, and nodes below.
class Item item where
  -- | The number of elements.
  itemSize :: item a -> Int

  -- | The node with two children.
  node2 :: item a -> item a -> Node a

  -- | The node with three children.
  node3 :: item a -> item a -> item a -> Node a

  -- | The children of a node from the level below.
  children :: Node a -> Digit (item a)

instance Item Element where
  itemSize _ = 1
  node2 (Element a) (Element b) = Leaf2 a b
  node3 (Element a) (Element b) (Element c) = Leaf3 a b c
  children (Leaf2 a b) = Two (Element a) (Element b)
  children (Leaf3 a b c) = Three (Element a) (Element b) (Element c)
  children _ = malformed

instance Item Node where
  itemSize Leaf2 {} = 2
  itemSize Leaf3 {} = 3
  itemSize (Branch2 total _ _ _) = total
  itemSize (Branch3 total _ _ _ _ _) = total
  node2 a b = let second = itemSize a in Branch2 (second + itemSize b) second a b
  node3 a b c = let second = itemSize a; third = second + itemSize b in Branch3 (third + itemSize c) second third a b c
  children (Branch2 _ _ a b) = Two a b
  children (Branch3 _ _ _ a b c) = Three a b c
  children _ = malformed

-- | The result in a case that the invariants rule out.
malformed :: a
malformed = errorWithoutStackTrace "Data.Sequence: malformed tree"

-- | The number of elements in a tree.
treeSize :: Item item => Tree item a -> Int
treeSize Nil = 0
treeSize (Single a) = itemSize a
treeSize (Deep total _ _ _) = total

-- | The number of elements in a digit.
digitSize :: Item item => Digit (item a) -> Int
digitSize (One a) = itemSize a
digitSize (Two a b) = itemSize a + itemSize b
digitSize (Three a b c) = itemSize a + itemSize b + itemSize c
digitSize (Four a b c d) = itemSize a + itemSize b + itemSize c + itemSize d

-- | Passes a position to the first function if the item holds it, and what is left of it to the second if not.
inItemOr :: Item item => item a -> (Int -> r) -> (Int -> r) -> Int -> r
inItemOr item here later at = let !width = itemSize item in if at < width then here at else later (at - width)

-- | Puts the items of a digit before a list.
prepend :: Digit item -> [item] -> [item]
prepend digit !rest = case digit of
  One a -> a : rest
  Two a b -> a : b : rest
  Three a b c -> a : b : c : rest
  Four a b c d -> a : b : c : d : rest

-- | The tree with the items of a digit, given its size.
digitToTree :: Int -> Digit (item a) -> Tree item a
digitToTree !total digit = case digit of
  One a -> Single a
  Two a b -> Deep total (One a) Nil (One b)
  Three a b c -> Deep total (Two a b) Nil (One c)
  Four a b c d -> Deep total (Two a b) Nil (Two c d)

-- | Adds an item at the front. The old middle is evaluated before a new one is delayed, so thunks form no chain.
pushFirst :: Item item => item a -> Tree item a -> Tree item a
pushFirst new Nil = Single new
pushFirst new (Single a) = Deep (itemSize new + itemSize a) (One new) Nil (One a)
pushFirst new (Deep total prefix middle suffix) = case prefix of
  One a -> Deep grown (Two new a) middle suffix
  Two a b -> Deep grown (Three new a b) middle suffix
  Three a b c -> Deep grown (Four new a b c) middle suffix
  Four a b c d -> let !node = node3 b c d in middle `seq` Deep grown (Two new a) (pushFirst node middle) suffix
  where
    !grown = total + itemSize new

-- | Adds an item at the back.
pushLast :: Item item => Tree item a -> item a -> Tree item a
pushLast Nil new = Single new
pushLast (Single a) new = Deep (itemSize a + itemSize new) (One a) Nil (One new)
pushLast (Deep total prefix middle suffix) new = case suffix of
  One a -> Deep grown prefix middle (Two a new)
  Two a b -> Deep grown prefix middle (Three a b new)
  Three a b c -> Deep grown prefix middle (Four a b c new)
  Four a b c d -> let !node = node3 a b c in middle `seq` Deep grown prefix (pushLast middle node) (Two d new)
  where
    !grown = total + itemSize new

-- | The element from one end of a sequence, and the others.
data Popped a = Popped a !(Seq a)

-- | Takes the first element off a sequence that has one.
popFirst :: Seq a -> Popped a
popFirst (Seq Nil) = malformed
popFirst (Seq (Single (Element a))) = Popped a empty
popFirst (Seq (Deep total prefix middle suffix)) = case prefix of
  One (Element a) -> Popped a (Seq (refillPrefix (total - 1) middle suffix))
  Two (Element a) b -> Popped a (Seq (Deep (total - 1) (One b) middle suffix))
  Three (Element a) b c -> Popped a (Seq (Deep (total - 1) (Two b c) middle suffix))
  Four (Element a) b c d -> Popped a (Seq (Deep (total - 1) (Three b c d) middle suffix))

-- | Takes the last element off a sequence that has one.
popLast :: Seq a -> Popped a
popLast (Seq Nil) = malformed
popLast (Seq (Single (Element a))) = Popped a empty
popLast (Seq (Deep total prefix middle suffix)) = case suffix of
  One (Element a) -> Popped a (Seq (refillSuffix (total - 1) prefix middle))
  Two a (Element b) -> Popped b (Seq (Deep (total - 1) prefix middle (One a)))
  Three a b (Element c) -> Popped c (Seq (Deep (total - 1) prefix middle (Two a b)))
  Four a b c (Element d) -> Popped d (Seq (Deep (total - 1) prefix middle (Three a b c)))

-- | The tree of the given size that has a middle and a suffix, but has lost its prefix.
refillPrefix :: forall item a. Item item => Int -> Tree Node a -> Digit (item a) -> Tree item a
refillPrefix !total middle !suffix = case middle of
  Nil -> digitToTree total suffix
  Single a -> opening a Nil
  Deep inner (One a) deeper back -> let !left = inner - itemSize a in opening a (refillPrefix left deeper back)
  Deep inner (Two a b) deeper back -> opening a $! Deep (inner - itemSize a) (One b) deeper back
  Deep inner (Three a b c) deeper back -> opening a $! Deep (inner - itemSize a) (Two b c) deeper back
  Deep inner (Four a b c d) deeper back -> opening a $! Deep (inner - itemSize a) (Three b c d) deeper back
  where
    opening :: Node a -> Tree Node a -> Tree item a
    opening node rest = Deep total (children node) rest suffix

-- | The tree of the given size that has a prefix and a middle, but has lost its suffix.
refillSuffix :: forall item a. Item item => Int -> Digit (item a) -> Tree Node a -> Tree item a
refillSuffix !total !prefix middle = case middle of
  Nil -> digitToTree total prefix
  Single a -> opening a Nil
  Deep inner front deeper (One a) -> let !left = inner - itemSize a in opening a (refillSuffix left front deeper)
  Deep inner front deeper (Two a b) -> opening b $! Deep (inner - itemSize b) front deeper (One a)
  Deep inner front deeper (Three a b c) -> opening c $! Deep (inner - itemSize c) front deeper (Two a b)
  Deep inner front deeper (Four a b c d) -> opening d $! Deep (inner - itemSize d) front deeper (Three a b c)
  where
    opening :: Node a -> Tree Node a -> Tree item a
    opening node rest = Deep total prefix rest (children node)

-- | The sequence with no element.
empty :: Seq a
empty = Seq Nil

-- | The sequence with one element.
singleton :: a -> Seq a
singleton x = Seq (Single (Element x))

-- | Adds an element at the front, in amortised constant time.
(<|) :: a -> Seq a -> Seq a
x <| Seq tree = Seq (pushFirst (Element x) tree)

-- | Adds an element at the back, in amortised constant time.
(|>) :: Seq a -> a -> Seq a
Seq tree |> x = Seq (pushLast tree (Element x))

-- | The number of elements, in constant time.
size :: Seq a -> Int
size (Seq tree) = treeSize tree
