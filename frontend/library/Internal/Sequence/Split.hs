-- | Cutting sequences at a position, and joining them.
module Internal.Sequence.Split (take, drop, splitAt, (><)) where

import Internal.Sequence.Tree
import Prelude hiding (drop, splitAt, take)

infixr 5 ><

-- | The item that holds a position, the position within that item, and what lies to one side of it.
data Cut side item = Cut !Int item !side

-- | Cuts a digit, and keeps the items before the position.
digitBefore :: Item item => Int -> Digit (item a) -> Cut (Maybe (Digit (item a))) (item a)
digitBefore !position digit = case digit of
  One a -> Cut position a Nothing
  Two a b -> try a Nothing (final b (Just (One a))) position
  Three a b c -> try a Nothing (try b (Just (One a)) (final c (Just (Two a b)))) position
  Four a b c d -> try a Nothing (try b (Just (One a)) (try c (Just (Two a b)) (final d (Just (Three a b c))))) position

-- | Cuts a digit, and keeps the items after the position.
digitAfter :: Item item => Int -> Digit (item a) -> Cut (Maybe (Digit (item a))) (item a)
digitAfter !position digit = case digit of
  One a -> Cut position a Nothing
  Two a b -> try a (Just (One b)) (final b Nothing) position
  Three a b c -> try a (Just (Two b c)) (try b (Just (One c)) (final c Nothing)) position
  Four a b c d -> try a (Just (Three b c d)) (try b (Just (Two c d)) (try c (Just (One d)) (final d Nothing))) position

try :: Item item => item a -> side -> (Int -> Cut side (item a)) -> Int -> Cut side (item a)
try item side later at = inItemOr item (final item side) later at

final :: item -> side -> Int -> Cut side item
final item side at = Cut at item side

-- | Cuts a tree, and keeps the items before the position.
treeBefore :: forall item a. Item item => Int -> Tree item a -> Cut (Tree item a) (item a)
treeBefore !position tree = case tree of
  Nil -> malformed
  Single a -> Cut position a Nil
  Deep _ prefix middle suffix
    | position < middleStart -> case digitBefore position prefix of
        Cut at item kept -> Cut at item (maybe Nil (digitToTree (position - at)) kept)
    | position < suffixStart -> case treeBefore (position - middleStart) middle of
        Cut at node kept -> ending kept at (children node)
    | otherwise -> ending middle (position - suffixStart) suffix
    where
      middleStart = digitSize prefix
      suffixStart = middleStart + treeSize middle

      ending :: Tree Node a -> Int -> Digit (item a) -> Cut (Tree item a) (item a)
      ending inner offset digit = case digitBefore offset digit of
        Cut at item Nothing -> Cut at item (refillSuffix (position - at) prefix inner)
        Cut at item (Just kept) -> Cut at item (Deep (position - at) prefix inner kept)

-- | Cuts a tree, and keeps the items after the position.
treeAfter :: forall item a. Item item => Int -> Tree item a -> Cut (Tree item a) (item a)
treeAfter !position tree = case tree of
  Nil -> malformed
  Single a -> Cut position a Nil
  Deep total prefix middle suffix
    | position < middleStart -> starting middle position prefix
    | position < suffixStart -> case treeAfter (position - middleStart) middle of
        Cut at node kept -> starting kept at (children node)
    | otherwise -> case digitAfter (position - suffixStart) suffix of
        Cut at item kept -> Cut at item (maybe Nil (digitToTree (remaining at item)) kept)
    where
      middleStart = digitSize prefix
      suffixStart = middleStart + treeSize middle

      remaining :: Int -> item a -> Int
      remaining at item = total - (position - at) - itemSize item

      starting :: Tree Node a -> Int -> Digit (item a) -> Cut (Tree item a) (item a)
      starting inner offset digit = case digitAfter offset digit of
        Cut at item Nothing -> Cut at item (refillPrefix (remaining at item) inner suffix)
        Cut at item (Just kept) -> Cut at item (Deep (remaining at item) kept inner suffix)

-- | So many elements from the front, or all. Time is logarithmic in the distance from the cut to the nearer end.
take :: Int -> Seq a -> Seq a
take count items@(Seq tree)
  | count >= size items = items
  | count <= 0 = empty
  | Cut _ _ kept <- treeBefore count tree = Seq kept

-- | What 'take' leaves.
drop :: Int -> Seq a -> Seq a
drop count items@(Seq tree)
  | count >= size items = empty
  | count <= 0 = items
  | Cut _ _ kept <- treeAfter (count - 1) tree = Seq kept

-- | 'take' and 'drop' together.
splitAt :: Int -> Seq a -> (Seq a, Seq a)
splitAt count items = let !front = take count items; !back = drop count items in (front, back)

-- | One sequence after another. Time is logarithmic in the length of the shorter.
(><) :: Seq a -> Seq a -> Seq a
Seq left >< Seq right = Seq (glue left 0 [] right)

-- | Joins two trees with up to four items between them, which hold so many elements.
glue :: Item item => Tree item a -> Int -> [item a] -> Tree item a -> Tree item a
glue !left !count !between !right = case (left, right) of
  (Deep leftTotal prefix leftMiddle leftSuffix, Deep rightTotal rightPrefix rightMiddle suffix) ->
    let !nodes = group (prepend leftSuffix (append between (prepend rightPrefix [])))
        !middle = glue leftMiddle (digitSize leftSuffix + count + digitSize rightPrefix) nodes rightMiddle
     in Deep (leftTotal + count + rightTotal) prefix middle suffix
  (Nil, _) -> pushAllFirst between right
  (_, Nil) -> pushAllLast left between
  (Single a, _) -> pushFirst a (pushAllFirst between right)
  (_, Single a) -> pushLast (pushAllLast left between) a

pushAllFirst :: Item item => [item a] -> Tree item a -> Tree item a
pushAllFirst items tree = foldr pushFirst tree items

pushAllLast :: Item item => Tree item a -> [item a] -> Tree item a
pushAllLast tree items = foldl pushLast tree items

append :: [item] -> [item] -> [item]
append [] !rest = rest
append (a : others) rest = (a :) $! append others rest

-- | Packs two or more items into as few nodes as can be.
group :: Item item => [item a] -> [Node a]
group [] = []
group [a, b] = let !node = node2 a b in [node]
group [a, b, c, d] = let !first = node2 a b; !second = node2 c d in [first, second]
group (a : b : c : others) = let !node = node3 a b c; !nodes = group others in node : nodes
group [_] = malformed
