-- | Replacing, inserting and deleting one element of a sequence.
module Internal.Sequence.Edit (adjust, adjust', update, insertAt, deleteAt) where

import Internal.Sequence.Index (Found (..), within)
import Internal.Sequence.Split
import Internal.Sequence.Tree
import Prelude hiding (drop, splitAt, take)

-- | The ways for an edit to give its result: 'Found' if it always succeeds, and 'Maybe' if it may give up.
class Outcome outcome where
  -- | Builds the parent of an edited part at once.
  rebuild :: (part -> parent) -> outcome part -> outcome parent

instance Outcome Found where
  rebuild parent (Found part) = Found $! parent part

instance Outcome Maybe where
  rebuild parent (Just part) = Just $! parent part
  rebuild _ Nothing = Nothing

-- | Edits the item at a position, so that the size changes by the given amount. There is a function for the items of
-- this level, and one for the middle.
editLevel ::
  (Item item, Outcome outcome) =>
  Int -> (Int -> item a -> outcome (item a)) -> (Int -> Tree Node a -> outcome (Tree Node a)) ->
  Int -> Tree item a -> outcome (Tree item a)
editLevel growth editItem editMiddle !position tree = case tree of
  Nil -> malformed
  Single a -> rebuild Single (editItem position a)
  Deep total prefix middle suffix
    | position < middleStart -> rebuild (\new -> Deep grown new middle suffix) (editDigit editItem position prefix)
    | position < suffixStart ->
        rebuild (\new -> Deep grown prefix new suffix) (editMiddle (position - middleStart) middle)
    | otherwise -> rebuild (Deep grown prefix middle) (editDigit editItem (position - suffixStart) suffix)
    where
      middleStart = digitSize prefix
      suffixStart = middleStart + treeSize middle
      grown = total + growth

editDigit ::
  forall item outcome a. (Item item, Outcome outcome) =>
  (Int -> item a -> outcome (item a)) -> Int -> Digit (item a) -> outcome (Digit (item a))
editDigit editItem !position digit = case digit of
  One a -> edit a One position
  Two a b -> try a (`Two` b) (edit b (Two a)) position
  Three a b c -> try a (\x -> Three x b c) (try b (\x -> Three a x c) (edit c (Three a b))) position
  Four a b c d ->
    try a (\x -> Four x b c d) (try b (\x -> Four a x c d) (try c (\x -> Four a b x d) (edit d (Four a b c)))) position
  where
    edit :: item a -> (item a -> parent) -> Int -> outcome parent
    edit item parent at = rebuild parent (editItem at item)

    try :: item a -> (item a -> parent) -> (Int -> outcome parent) -> Int -> outcome parent
    try item parent later at = if at < itemSize item then edit item parent at else later (at - itemSize item)

-- | Replaces the element at a position, if there is one. The function decides how much is evaluated.
replace :: forall a. (a -> Found a) -> Int -> Seq a -> Seq a
replace change position items@(Seq tree)
  | within position items, Found edited <- editLevel 0 inElement inSpine position tree = Seq edited
  | otherwise = items
  where
    inElement :: Int -> Element a -> Found (Element a)
    inElement _ (Element old) = case change old of Found new -> Found (Element new)

    inSpine :: Int -> Tree Node a -> Found (Tree Node a)
    inSpine at spine = editLevel 0 (\offset node -> Found $! inNode offset node) inSpine at spine

    inNode :: Int -> Node a -> Node a
    inNode !at node = case node of
      Leaf2 a b
        | at == 0, Found new <- change a -> Leaf2 new b
        | Found new <- change b -> Leaf2 a new
      Leaf3 a b c
        | at == 0, Found new <- change a -> Leaf3 new b c
        | at == 1, Found new <- change b -> Leaf3 a new c
        | Found new <- change c -> Leaf3 a b new
      Branch2 total second a b
        | at < second, !new <- inNode at a -> Branch2 total second new b
        | !new <- inNode (at - second) b -> Branch2 total second a new
      Branch3 total second third a b c
        | at < second, !new <- inNode at a -> Branch3 total second third new b c
        | at < third, !new <- inNode (at - second) b -> Branch3 total second third a new c
        | !new <- inNode (at - third) c -> Branch3 total second third a b new

-- | Applies the function lazily to the element at a position, if there is one.
adjust :: (a -> a) -> Int -> Seq a -> Seq a
adjust f position items = replace (\old -> Found (f old)) position items

-- | 'adjust' that evaluates the new element.
adjust' :: forall a. (a -> a) -> Int -> Seq a -> Seq a
adjust' f position items = replace (\old -> Found $! f old) position items

-- | Replaces the element at a position, if there is one.
update :: Int -> a -> Seq a -> Seq a
update position new items = replace (\_ -> Found new) position items

-- | Changes the size by editing one node of a digit. It gives up where the digit would have to gain or lose an item,
-- which is rare away from the ends.
resize :: forall a. Int -> (Int -> Node a -> Maybe (Node a)) -> Int -> Seq a -> Maybe (Seq a)
resize growth inNode position (Seq tree) = rebuild Seq (editLevel growth (\_ _ -> Nothing) inSpine position tree)
  where
    inSpine :: Int -> Tree Node a -> Maybe (Tree Node a)
    inSpine at spine = editLevel growth inNode inSpine at spine

-- | Inserts an element so that it has the given position, or the nearest that there is.
insertAt :: Int -> a -> Seq a -> Seq a
insertAt position new !items
  | position <= 0 = new <| items
  | position >= size items = items |> new
  | Just edited <- resize 1 inNode position items = edited
  | otherwise = (take position items |> new) >< drop position items
  where
    inNode at node = case insertInNode new at node of
      Fits grown -> Just grown
      Overflows _ _ -> Nothing

-- | A node that has gained a child.
data Grown a = Fits !(Node a) | Overflows !(Node a) !(Node a)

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
  | Just edited <- resize (-1) inNode position items = edited
  | otherwise = take position items >< drop (position + 1) items
  where
    inNode at node = case deleteInNode at node of
      Intact shrunk -> Just shrunk
      Underflows _ -> Nothing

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
