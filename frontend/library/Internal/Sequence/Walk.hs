-- | Folds, maps and traversals of whole sequences.
--
-- Each has a function for one level, which is given the functions for that level's items and for its middle, and a
-- recursion over nodes, where nearly all the time goes.
module Internal.Sequence.Walk
  ( elements, elementsBackwards, foldLeft, foldLeft', foldRight', combine
  , mapElements, unzip, mapWithIndex, traverseWithIndex, reverse
  ) where

import Control.Applicative (liftA2, liftA3)
import Data.Functor.Identity (Identity (..))
import Internal.Sequence.Tree
import Prelude hiding (reverse, unzip)

-- | A lazy fold of one level that nests to the right.
foldLevelRight :: (item a -> b -> b) -> (Tree Node a -> b -> b) -> Tree item a -> b -> b
foldLevelRight onItem onMiddle tree end = case tree of
  Nil -> end
  Single a -> onItem a end
  Deep _ prefix middle suffix -> onDigit prefix (onMiddle middle (onDigit suffix end))
  where
    onDigit (One a) rest = onItem a rest
    onDigit (Two a b) rest = onItem a (onItem b rest)
    onDigit (Three a b c) rest = onItem a (onItem b (onItem c rest))
    onDigit (Four a b c d) rest = onItem a (onItem b (onItem c (onItem d rest)))

-- | The elements from first to last, lazily.
elements :: Seq a -> [a]
elements (Seq tree) = foldLevelRight (\(Element x) rest -> x : rest) onSpine tree []
  where
    onSpine :: Tree Node a -> [a] -> [a]
    onSpine spine rest = foldLevelRight onNode onSpine spine rest

    onNode :: Node a -> [a] -> [a]
    onNode (Leaf2 a b) rest = a : b : rest
    onNode (Leaf3 a b c) rest = a : b : c : rest
    onNode (Branch2 _ _ a b) rest = onNode a (onNode b rest)
    onNode (Branch3 _ _ _ a b c) rest = onNode a (onNode b (onNode c rest))

-- | The elements from last to first, lazily.
elementsBackwards :: Seq a -> [a]
elementsBackwards items = foldLeft (flip (:)) [] items

-- | A fold that nests to the left. The first argument passes each result on to the next step, lazily or strictly.
foldLeftBy :: forall a b. ((b -> b) -> b -> b) -> (b -> a -> b) -> b -> Seq a -> b
foldLeftBy pass step start (Seq tree) = onLevel (\(Element x) total -> step total x) tree start
  where
    onLevel :: (item a -> b -> b) -> Tree item a -> b -> b
    onLevel _ Nil total = total
    onLevel onItem (Single a) total = onItem a total
    onLevel onItem (Deep _ prefix middle suffix) total =
      onDigit onItem suffix `pass` (onLevel onNode middle `pass` onDigit onItem prefix total)

    onDigit :: (item -> b -> b) -> Digit item -> b -> b
    onDigit onItem (One a) total = onItem a total
    onDigit onItem (Two a b) total = onItem b `pass` onItem a total
    onDigit onItem (Three a b c) total = onItem c `pass` (onItem b `pass` onItem a total)
    onDigit onItem (Four a b c d) total = onItem d `pass` (onItem c `pass` (onItem b `pass` onItem a total))

    onNode :: Node a -> b -> b
    onNode (Leaf2 a b) total = (`step` b) `pass` step total a
    onNode (Leaf3 a b c) total = (`step` c) `pass` ((`step` b) `pass` step total a)
    onNode (Branch2 _ _ a b) total = onNode b `pass` onNode a total
    onNode (Branch3 _ _ _ a b c) total = onNode c `pass` (onNode b `pass` onNode a total)

-- | 'foldl' for sequences.
foldLeft :: (b -> a -> b) -> b -> Seq a -> b
foldLeft step start items = foldLeftBy ($) step start items

-- | 'Data.Foldable.foldl'' for sequences. It evaluates the result of each step, but not the start.
foldLeft' :: (b -> a -> b) -> b -> Seq a -> b
foldLeft' step start items = foldLeftBy ($!) step start items

-- | 'Data.Foldable.foldr'' for sequences.
foldRight' :: (a -> b -> b) -> b -> Seq a -> b
foldRight' step end items = go end (elementsBackwards items)
  where
    go total [] = total
    go total (x : xs) = let !next = step x total in go next xs

-- | 'foldMap' for sequences. It nests as the tree does, so the depth is logarithmic.
combine :: forall a m. Monoid m => (a -> m) -> Seq a -> m
combine f (Seq tree) = onLevel (\(Element x) -> f x) tree
  where
    onLevel :: (item a -> m) -> Tree item a -> m
    onLevel _ Nil = mempty
    onLevel onItem (Single a) = onItem a
    onLevel onItem (Deep _ prefix middle suffix) =
      onDigit onItem prefix <> onLevel onNode middle <> onDigit onItem suffix

    onDigit :: (item -> m) -> Digit item -> m
    onDigit onItem (One a) = onItem a
    onDigit onItem (Two a b) = onItem a <> onItem b
    onDigit onItem (Three a b c) = onItem a <> onItem b <> onItem c
    onDigit onItem (Four a b c d) = onItem a <> onItem b <> onItem c <> onItem d

    onNode :: Node a -> m
    onNode (Leaf2 a b) = f a <> f b
    onNode (Leaf3 a b c) = f a <> f b <> f c
    onNode (Branch2 _ _ a b) = onNode a <> onNode b
    onNode (Branch3 _ _ _ a b c) = onNode a <> onNode b <> onNode c

-- | 'fmap' for sequences.
mapElements :: forall a b. (a -> b) -> Seq a -> Seq b
mapElements f (Seq tree) = Seq (onLevel (\(Element x) -> Element (f x)) tree)
  where
    onLevel :: (item a -> item b) -> Tree item a -> Tree item b
    onLevel _ Nil = Nil
    onLevel onItem (Single a) = Single (onItem a)
    onLevel onItem (Deep total prefix middle suffix) =
      Deep total (onDigit onItem prefix) (onLevel onNode middle) (onDigit onItem suffix)

    onDigit :: (old -> new) -> Digit old -> Digit new
    onDigit onItem (One a) = One (onItem a)
    onDigit onItem (Two a b) = Two (onItem a) (onItem b)
    onDigit onItem (Three a b c) = Three (onItem a) (onItem b) (onItem c)
    onDigit onItem (Four a b c d) = Four (onItem a) (onItem b) (onItem c) (onItem d)

    onNode :: Node a -> Node b
    onNode (Leaf2 a b) = Leaf2 (f a) (f b)
    onNode (Leaf3 a b c) = Leaf3 (f a) (f b) (f c)
    onNode (Branch2 total second a b) = Branch2 total second (onNode a) (onNode b)
    onNode (Branch3 total second third a b c) = Branch3 total second third (onNode a) (onNode b) (onNode c)

-- | The first components and the second components.
unzip :: Seq (a, b) -> (Seq a, Seq b)
unzip !pairs = (mapElements fst pairs, mapElements snd pairs)

-- | 'fmap' with a function that is also given each position.
mapWithIndex :: (Int -> a -> b) -> Seq a -> Seq b
mapWithIndex f items = runIdentity (traverseWithIndex (\position x -> Identity (f position x)) items)

-- | 'traverse' with a function that is also given each position.
traverseWithIndex :: forall f a b. Applicative f => (Int -> a -> f b) -> Seq a -> f (Seq b)
traverseWithIndex f (Seq tree) = fmap Seq (onLevel (\position (Element x) -> fmap Element (f position x)) 0 tree)
  where
    onLevel :: Item item => (Int -> item a -> f (item b)) -> Int -> Tree item a -> f (Tree item b)
    onLevel _ !_ Nil = pure Nil
    onLevel onItem start (Single a) = fmap Single (onItem start a)
    onLevel onItem start (Deep total prefix middle suffix) =
      let !middleStart = start + digitSize prefix
          !suffixStart = start + total - digitSize suffix
       in liftA3 (Deep total)
            (onDigit onItem start prefix) (onLevel onNode middleStart middle) (onDigit onItem suffixStart suffix)

    onDigit :: Item item => (Int -> item a -> f new) -> Int -> Digit (item a) -> f (Digit new)
    onDigit onItem !start digit = case digit of
      One a -> fmap One (onItem start a)
      Two a b -> let !second = start + itemSize a in liftA2 Two (onItem start a) (onItem second b)
      Three a b c ->
        let !second = start + itemSize a; !third = second + itemSize b
         in liftA3 Three (onItem start a) (onItem second b) (onItem third c)
      Four a b c d ->
        let !second = start + itemSize a; !third = second + itemSize b; !fourth = third + itemSize c
         in liftA3 Four (onItem start a) (onItem second b) (onItem third c) <*> onItem fourth d

    onNode :: Int -> Node a -> f (Node b)
    onNode !start node = case node of
      Leaf2 a b -> liftA2 Leaf2 (f start a) (f (start + 1) b)
      Leaf3 a b c -> liftA3 Leaf3 (f start a) (f (start + 1) b) (f (start + 2) c)
      Branch2 total second a b -> liftA2 (Branch2 total second) (onNode start a) (onNode (start + second) b)
      Branch3 total second third a b c ->
        liftA3 (Branch3 total second third) (onNode start a) (onNode (start + second) b) (onNode (start + third) c)

-- | The elements in the opposite order.
reverse :: Seq a -> Seq a
reverse (Seq tree) = Seq (onLevel id tree)
  where
    onLevel :: (item a -> item a) -> Tree item a -> Tree item a
    onLevel _ Nil = Nil
    onLevel onItem (Single a) = Single (onItem a)
    onLevel onItem (Deep total prefix middle suffix) =
      Deep total (onDigit onItem suffix) (onLevel onNode middle) (onDigit onItem prefix)

    onDigit :: (item -> item) -> Digit item -> Digit item
    onDigit onItem (One a) = One (onItem a)
    onDigit onItem (Two a b) = Two (onItem b) (onItem a)
    onDigit onItem (Three a b c) = Three (onItem c) (onItem b) (onItem a)
    onDigit onItem (Four a b c d) = Four (onItem d) (onItem c) (onItem b) (onItem a)

    onNode :: Node a -> Node a
    onNode (Leaf2 a b) = Leaf2 b a
    onNode (Leaf3 a b c) = Leaf3 c b a
    onNode (Branch2 total second a b) = Branch2 total (total - second) (onNode b) (onNode a)
    onNode (Branch3 total second third a b c) =
      Branch3 total (total - third) (total - second) (onNode c) (onNode b) (onNode a)
