-- | Inserting and deleting one element of a sequence, as in a 2-3 tree.
module Internal.Sequence.Resize (insertAt, deleteAt) where

import Control.Monad ((<$!>))
import Data.Maybe (fromMaybe)
import Internal.Sequence.Index (within)
import Internal.Sequence.Split
import Internal.Sequence.Tree
import Prelude hiding (drop, splitAt, take)

-- | Changes the size by the given amount, by editing the items of the digit that holds a position. There is a function
-- for a digit of elements and one for a digit of nodes. Either may leave one item more or fewer, or give up.
resize ::
  forall a. Int -> (Int -> [Element a] -> Maybe [Element a]) -> (Int -> [Node a] -> Maybe [Node a]) ->
  Int -> Seq a -> Maybe (Seq a)
resize growth onElements onNodes start (Seq whole) = Seq <$!> onLevel onElements start whole
  where
    onLevel :: Item item => (Int -> [item a] -> Maybe [item a]) -> Int -> Tree item a -> Maybe (Tree item a)
    onLevel onItems !position tree = case tree of
      Nil -> malformed
      Single a -> foldl pushLast Nil <$!> onItems position [a]
      Deep total prefix middle suffix
        | position < middleStart -> withPrefix grown middle suffix <$!> onItems position (prepend prefix [])
        | position < suffixStart ->
            (\new -> Deep grown prefix new suffix) <$!> onLevel onNodes (position - middleStart) middle
        | otherwise -> withSuffix grown prefix middle <$!> onItems (position - suffixStart) (prepend suffix [])
        where
          middleStart = digitSize prefix
          suffixStart = middleStart + treeSize middle
          !grown = total + growth

withPrefix :: Item item => Int -> Tree Node a -> Digit (item a) -> [item a] -> Tree item a
withPrefix total middle suffix = \case
  [] -> refillPrefix total middle suffix
  [a, b, c, d, e] -> pushFirst a (Deep (total - itemSize a) (Four b c d e) middle suffix)
  items -> Deep total (toDigit items) middle suffix

withSuffix :: Item item => Int -> Digit (item a) -> Tree Node a -> [item a] -> Tree item a
withSuffix total prefix middle = \case
  [] -> refillSuffix total prefix middle
  [a, b, c, d, e] -> pushLast (Deep (total - itemSize e) prefix middle (Four a b c d)) e
  items -> Deep total prefix middle (toDigit items)

toDigit :: [item] -> Digit item
toDigit [a] = One a
toDigit [a, b] = Two a b
toDigit [a, b, c] = Three a b c
toDigit [a, b, c, d] = Four a b c d
toDigit _ = malformed

-- | Inserts an element so that it has the given position, or the nearest that there is.
insertAt :: forall a. Int -> a -> Seq a -> Seq a
insertAt position new !items
  | position <= 0 = new <| items
  | position >= size items = items |> new
  | otherwise = fromMaybe malformed (resize 1 (among inElement) (among inNode) position items)
  where
    inElement :: Int -> Element a -> [Element a] -> [Element a]
    inElement _ old later = Element new : old : later

    inNode :: Int -> Node a -> [Node a] -> [Node a]
    inNode at node later = insertInNode new at node `onto` later

-- | Replaces the item that holds a position by what the function puts before the later ones.
among :: Item item => (Int -> item a -> [item a] -> [item a]) -> Int -> [item a] -> Maybe [item a]
among replace position items = Just $! go position items
  where
    go !_ [] = malformed
    go at (item : later) = inItemOr item (\here -> replace here item later) (\past -> (item :) $! go past later) at

-- | A node that has gained a child.
data Grown a = Fits !(Node a) | Overflows !(Node a) !(Node a)

onto :: Grown a -> [Node a] -> [Node a]
onto (Fits x) later = x : later
onto (Overflows x y) later = x : y : later

insertInNode :: a -> Int -> Node a -> Grown a
insertInNode new !at node = case node of
  Leaf2 a b -> Fits (if at == 0 then Leaf3 new a b else Leaf3 a new b)
  Leaf3 a b c
    | at == 0 -> Overflows (Leaf2 new a) (Leaf2 b c)
    | at == 1 -> Overflows (Leaf2 a new) (Leaf2 b c)
    | otherwise -> Overflows (Leaf2 a b) (Leaf2 new c)
  Branch2 total second a b
    | at < second -> case insertInNode new at a of
        Fits x -> Fits (Branch2 (total + 1) (second + 1) x b)
        Overflows x y -> Fits (node3 x y b)
    | otherwise -> case insertInNode new (at - second) b of
        Fits x -> Fits (Branch2 (total + 1) second a x)
        Overflows x y -> Fits (node3 a x y)
  Branch3 total second third a b c
    | at < second -> case insertInNode new at a of
        Fits x -> Fits (Branch3 (total + 1) (second + 1) (third + 1) x b c)
        Overflows x y -> halves x y b c
    | at < third -> case insertInNode new (at - second) b of
        Fits x -> Fits (Branch3 (total + 1) second (third + 1) a x c)
        Overflows x y -> halves a x y c
    | otherwise -> case insertInNode new (at - third) c of
        Fits x -> Fits (Branch3 (total + 1) second third a b x)
        Overflows x y -> halves a b x y

halves :: Item item => item a -> item a -> item a -> item a -> Grown a
halves a b c d = Overflows (node2 a b) (node2 c d)

-- | Removes the element at a position, if there is one.
deleteAt :: Int -> Seq a -> Seq a
deleteAt position items
  | not (within position items) = items
  | Just edited <- resize (-1) (among (\_ _ later -> later)) deleteInDigit position items = edited
  | otherwise = take position items >< drop (position + 1) items

-- | It gives up if a node is left with one child, and has no neighbour in the digit to adopt it.
deleteInDigit :: Int -> [Node a] -> Maybe [Node a]
deleteInDigit !at = \case
  [] -> malformed
  [a] -> case deleteInNode at a of
    Intact x -> Just [x]
    Underflows _ -> Nothing
  a : later@(b : others)
    | at < itemSize a -> case deleteInNode at a of
        Intact x -> Just (x : later)
        Underflows orphan -> Just $! adoptFirst orphan b `onto` others
    | null others -> case deleteInNode (at - itemSize a) b of
        Intact x -> Just [a, x]
        Underflows orphan -> Just $! adoptLast a orphan `onto` []
    | otherwise -> (a :) <$!> deleteInDigit (at - itemSize a) later

-- | A node that has lost an element.
data Shrunk a = Intact !(Node a) | Underflows !(Orphan a)

-- | The only child that a node has left.
data Orphan a = OrphanElement a | OrphanNode !(Node a)

deleteInNode :: Int -> Node a -> Shrunk a
deleteInNode !at node = case node of
  Leaf2 a b -> Underflows (if at == 0 then OrphanElement b else OrphanElement a)
  Leaf3 a b c -> Intact (if | at == 0 -> Leaf2 b c | at == 1 -> Leaf2 a c | otherwise -> Leaf2 a b)
  Branch2 total second a b
    | at < second -> case deleteInNode at a of
        Intact x -> Intact (Branch2 (total - 1) (second - 1) x b)
        Underflows orphan -> alone (adoptFirst orphan b)
    | otherwise -> case deleteInNode (at - second) b of
        Intact x -> Intact (Branch2 (total - 1) second a x)
        Underflows orphan -> alone (adoptLast a orphan)
  Branch3 total second third a b c
    | at < second -> case deleteInNode at a of
        Intact x -> Intact (Branch3 (total - 1) (second - 1) (third - 1) x b c)
        Underflows orphan -> adoptFirst orphan b `before` c
    | at < third -> case deleteInNode (at - second) b of
        Intact x -> Intact (Branch3 (total - 1) second (third - 1) a x c)
        Underflows orphan -> adoptLast a orphan `before` c
    | otherwise -> case deleteInNode (at - third) c of
        Intact x -> Intact (Branch3 (total - 1) second third a b x)
        Underflows orphan -> adoptLast b orphan `after` a
  where
    alone :: Grown a -> Shrunk a
    alone (Fits x) = Underflows (OrphanNode x)
    alone (Overflows x y) = Intact (node2 x y)

    before, after :: Grown a -> Node a -> Shrunk a
    before (Fits x) sibling = Intact (node2 x sibling)
    before (Overflows x y) sibling = Intact (node3 x y sibling)
    after (Fits x) sibling = Intact (node2 sibling x)
    after (Overflows x y) sibling = Intact (node3 sibling x y)

adoptFirst :: Orphan a -> Node a -> Grown a
adoptFirst (OrphanElement x) node = insertInNode x 0 node
adoptFirst (OrphanNode x) (Branch2 _ _ a b) = Fits (node3 x a b)
adoptFirst (OrphanNode x) (Branch3 _ _ _ a b c) = halves x a b c
adoptFirst _ _ = malformed

adoptLast :: Node a -> Orphan a -> Grown a
adoptLast (Leaf2 a b) (OrphanElement x) = Fits (Leaf3 a b x)
adoptLast (Leaf3 a b c) (OrphanElement x) = Overflows (Leaf2 a b) (Leaf2 c x)
adoptLast (Branch2 _ _ a b) (OrphanNode x) = Fits (node3 a b x)
adoptLast (Branch3 _ _ _ a b c) (OrphanNode x) = halves a b c x
adoptLast _ _ = malformed
