-- | Replacing one element of a sequence.
module Internal.Sequence.Adjust (adjust, adjust', update) where

import Internal.Sequence.Index (Found (..), within)
import Internal.Sequence.Tree

-- | Replaces the item at a position. There is a function for the items of this level, and one for the middle.
editLevel ::
  Item item =>
  (Int -> item a -> Found (item a)) -> (Int -> Tree Node a -> Tree Node a) -> Int -> Tree item a -> Tree item a
editLevel editItem editMiddle !position tree = case tree of
  Nil -> malformed
  Single a | Found new <- editItem position a -> Single new
  Deep total prefix middle suffix
    | position < middleStart -> Deep total (editDigit editItem position prefix) middle suffix
    | position < suffixStart, !new <- editMiddle (position - middleStart) middle -> Deep total prefix new suffix
    | otherwise -> Deep total prefix middle (editDigit editItem (position - suffixStart) suffix)
    where
      middleStart = digitSize prefix
      suffixStart = middleStart + treeSize middle

editDigit :: forall item a. Item item => (Int -> item a -> Found (item a)) -> Int -> Digit (item a) -> Digit (item a)
editDigit editItem !position digit = case digit of
  One a -> edit a One position
  Two a b -> try a (`Two` b) (edit b (Two a)) position
  Three a b c -> try a (\x -> Three x b c) (try b (\x -> Three a x c) (edit c (Three a b))) position
  Four a b c d ->
    try a (\x -> Four x b c d) (try b (\x -> Four a x c d) (try c (\x -> Four a b x d) (edit d (Four a b c)))) position
  where
    edit :: item a -> (item a -> Digit (item a)) -> Int -> Digit (item a)
    edit item rebuild at = case editItem at item of Found new -> rebuild new

    try :: item a -> (item a -> Digit (item a)) -> (Int -> Digit (item a)) -> Int -> Digit (item a)
    try item rebuild later at = inItemOr item (edit item rebuild) later at

-- | Replaces the element at a position, if there is one. The function decides how much is evaluated.
replace :: forall a. (a -> Found a) -> Int -> Seq a -> Seq a
replace change position items@(Seq tree)
  | within position items = Seq (editLevel inElement inSpine position tree)
  | otherwise = items
  where
    inElement :: Int -> Element a -> Found (Element a)
    inElement _ (Element old) = case change old of Found new -> Found (Element new)

    inSpine :: Int -> Tree Node a -> Tree Node a
    inSpine at spine = editLevel (\offset node -> Found $! inNode offset node) inSpine at spine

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
