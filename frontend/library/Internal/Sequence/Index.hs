-- | Reading the elements of a sequence by position.
module Internal.Sequence.Index
  ( Found (..), Located (..), locate, within, lookup, (!?), index, Window, window, narrow, findInWindow
  ) where

import Internal.Sequence.Tree
import Prelude hiding (lookup)

-- | A value that has been fetched, but not evaluated.
data Found a = Found a

-- | An item, and a position in it.
data Located item = Located !Int item

foreign import prim "ltUnsigned#" below :: Int -> Int -> Bool

-- | Whether the sequence has this position.
within :: Int -> Seq a -> Bool
within position items = below position (size items)

-- | The item of a digit that holds a position.
locate :: Item item => Int -> Digit (item a) -> Located (item a)
locate !position digit = case digit of
  One a -> Located position a
  Two a b -> try a (`Located` b) position
  Three a b c -> try a (try b (`Located` c)) position
  Four a b c d -> try a (try b (try c (`Located` d))) position
  where
    try :: Item item => item a -> (Int -> Located (item a)) -> Int -> Located (item a)
    try item later at = inItemOr item (`Located` item) later at

-- | The element at a position that the sequence has.
find :: Int -> Seq a -> Found a
find !position (Seq tree) = findInLevel (\_ (Element x) -> Found x) position tree

findInSpine :: Int -> Tree Node a -> Found a
findInSpine position tree = findInLevel findInNode position tree

findInLevel :: Item item => (Int -> item a -> Found a) -> Int -> Tree item a -> Found a
findInLevel findInItem !position tree = case tree of
  Nil -> malformed
  Single a -> findInItem position a
  Deep _ prefix middle suffix
    | position < middleStart -> case locate position prefix of Located at item -> findInItem at item
    | position < suffixStart -> findInSpine (position - middleStart) middle
    | otherwise -> case locate (position - suffixStart) suffix of Located at item -> findInItem at item
    where
      middleStart = digitSize prefix
      suffixStart = middleStart + treeSize middle

findInNode :: Int -> Node a -> Found a
findInNode !position node = case node of
  Leaf2 a b -> if position == 0 then Found a else Found b
  Leaf3 a b c -> if | position == 0 -> Found a | position == 1 -> Found b | otherwise -> Found c
  Branch2 _ second a b -> if position < second then findInNode position a else findInNode (position - second) b
  Branch3 _ second third a b c
    | position < second -> findInNode position a
    | position < third -> findInNode (position - second) b
    | otherwise -> findInNode (position - third) c

-- | The element at a position, if there is one. Time is logarithmic in the distance to the nearer end.
lookup :: Int -> Seq a -> Maybe a
lookup position items
  | within position items, Found x <- find position items = Just x
  | otherwise = Nothing

-- | 'lookup' with the sequence first.
(!?) :: Seq a -> Int -> Maybe a
items !? position = lookup position items

-- | The element at a position, which has to be in range.
index :: Seq a -> Int -> a
index items position
  | within position items, Found x <- find position items = x
  | otherwise = outOfBounds position

outOfBounds :: Int -> a
outOfBounds position = errorWithoutStackTrace ("index out of bounds in call to: Data.Sequence.index " ++ show position)

-- | A subtree of a sequence, with the position at which it starts. A recursion that narrows its window at each step
-- reads one element in logarithmic time, and all of them in linear time.
data Window a = Whole !(Seq a) | OnSpine !Int !(Tree Node a) | OnNode !Int !(Node a)

-- | The window on all of a sequence.
window :: Seq a -> Window a
window items = Whole items

-- | The smallest part of a window that holds the positions from the first number to the second.
narrow :: Int -> Int -> Window a -> Window a
narrow !low !high current = case current of
  Whole (Seq (Deep total prefix middle suffix))
    | low >= digitSize prefix && high < total - digitSize suffix -> onSpine (digitSize prefix) middle
  Whole _ -> current
  OnSpine start tree -> onSpine start tree
  OnNode start node -> onNode start node
  where
    onSpine :: Int -> Tree Node a -> Window a
    onSpine !start tree = case tree of
      Nil -> malformed
      Single node -> onNode start node
      Deep _ prefix middle suffix
        | low < middleStart -> onDigit start prefix
        | low >= suffixStart -> onDigit suffixStart suffix
        | high < suffixStart -> onSpine middleStart middle
        | otherwise -> OnSpine start tree
        where
          middleStart = start + digitSize prefix
          suffixStart = middleStart + treeSize middle
          onDigit digitStart digit = case locate (low - digitStart) digit of
            Located at node -> if high < low - at + itemSize node then onNode (low - at) node else OnSpine start tree

    onNode :: Int -> Node a -> Window a
    onNode !start node = case node of
      Branch2 _ second a b
        | high < start + second -> onNode start a
        | low >= start + second -> onNode (start + second) b
      Branch3 _ second third a b c
        | high < start + second -> onNode start a
        | low >= start + third -> onNode (start + third) c
        | low >= start + second && high < start + third -> onNode (start + second) b
      _ -> OnNode start node

-- | The element at a position of the whole sequence, which the window has to hold.
findInWindow :: Int -> Window a -> Found a
findInWindow position (Whole items) = find position items
findInWindow position (OnSpine start tree) = findInSpine (position - start) tree
findInWindow position (OnNode start node) = findInNode (position - start) node
