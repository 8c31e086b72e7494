-- | 'Eq' and 'Ord' for type constructors.
module Internal.Lifted.Compare (Eq1 (..), eq1, Ord1 (..), compare1, Eq2 (..), eq2, Ord2 (..), compare2) where

import Data.Functor.Const (Const (..))
import Data.Functor.Identity (Identity (..))
import Data.Ord (Down (..))

-- | Containers that can be tested for equality whenever their elements can.
class Eq1 f where
  -- | Equality, given a test for the elements.
  liftEq :: (a -> b -> Bool) -> f a -> f b -> Bool

-- | Containers that can be ordered whenever their elements can.
class Eq1 f => Ord1 f where
  -- | The order, given one for the elements.
  liftCompare :: (a -> b -> Ordering) -> f a -> f b -> Ordering

-- | 'Eq1' for containers with two kinds of element.
class Eq2 f where
  -- | Equality, given a test for each kind of element.
  liftEq2 :: (a -> b -> Bool) -> (c -> d -> Bool) -> f a c -> f b d -> Bool

-- | 'Ord1' for containers with two kinds of element.
class Eq2 f => Ord2 f where
  -- | The order, given one for each kind of element.
  liftCompare2 :: (a -> b -> Ordering) -> (c -> d -> Ordering) -> f a c -> f b d -> Ordering

-- | 'liftEq' with the elements' own equality.
eq1 :: (Eq1 f, Eq a) => f a -> f a -> Bool
eq1 = liftEq (==)

-- | 'liftCompare' with the elements' own order.
compare1 :: (Ord1 f, Ord a) => f a -> f a -> Ordering
compare1 = liftCompare compare

-- | 'liftEq2' with the elements' own equality.
eq2 :: (Eq2 f, Eq a, Eq b) => f a b -> f a b -> Bool
eq2 = liftEq2 (==) (==)

-- | 'liftCompare2' with the elements' own order.
compare2 :: (Ord2 f, Ord a, Ord b) => f a b -> f a b -> Ordering
compare2 = liftCompare2 compare compare

instance Eq1 Maybe where
  liftEq same (Just a) right = maybe False (same a) right
  liftEq _ Nothing right = null right

instance Ord1 Maybe where
  liftCompare order (Just a) right = maybe GT (order a) right
  liftCompare _ Nothing right = if null right then EQ else LT

instance Eq1 [] where
  liftEq same = go
    where
      go [] right = null right
      go (a : as) (b : bs) = same a b && go as bs
      go _ [] = False

instance Ord1 [] where
  liftCompare order = go
    where
      go [] right = if null right then EQ else LT
      go (a : as) (b : bs) = order a b <> go as bs
      go _ [] = GT

instance Eq1 Identity where
  liftEq same (Identity a) (Identity b) = same a b

instance Ord1 Identity where
  liftCompare order (Identity a) (Identity b) = order a b

instance Eq1 Down where
  liftEq same (Down a) (Down b) = same a b

-- As in base 4.15, this order is not reversed.
instance Ord1 Down where
  liftCompare order (Down a) (Down b) = order a b

instance Eq2 (,) where
  liftEq2 sameFirst sameSecond (a, c) (b, d) = sameFirst a b && sameSecond c d

instance Ord2 (,) where
  liftCompare2 orderFirst orderSecond (a, c) (b, d) = orderFirst a b <> orderSecond c d

instance Eq a => Eq1 ((,) a) where
  liftEq = liftEq2 (==)

instance Ord a => Ord1 ((,) a) where
  liftCompare = liftCompare2 compare

instance Eq2 Either where
  liftEq2 same _ (Left a) = either (same a) (const False)
  liftEq2 _ same (Right c) = either (const False) (same c)

instance Ord2 Either where
  liftCompare2 order _ (Left a) = either (order a) (const LT)
  liftCompare2 _ order (Right c) = either (const GT) (order c)

instance Eq a => Eq1 (Either a) where
  liftEq = liftEq2 (==)

instance Ord a => Ord1 (Either a) where
  liftCompare = liftCompare2 compare

instance Eq2 Const where
  liftEq2 same _ (Const a) (Const b) = same a b

instance Ord2 Const where
  liftCompare2 order _ (Const a) (Const b) = order a b

instance Eq a => Eq1 (Const a) where
  liftEq = liftEq2 (==)

instance Ord a => Ord1 (Const a) where
  liftCompare = liftCompare2 compare
