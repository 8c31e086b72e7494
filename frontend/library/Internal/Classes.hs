-- | Equality, order and the connectives of 'Bool'.
module Internal.Classes (Eq (..), Ord (..), Ordering (..), (&&), (||), not, otherwise) where

import Internal.Primitive (Char (..))

infix 4 ==, /=, <, <=, >, >=
infixr 3 &&
infixr 2 ||

foreign import prim "==#" equalInt :: Int -> Int -> Bool
foreign import prim "/=#" unequalInt :: Int -> Int -> Bool
foreign import prim "<#" lessInt :: Int -> Int -> Bool
foreign import prim "<=#" atMostInt :: Int -> Int -> Bool
foreign import prim ">#" greaterInt :: Int -> Int -> Bool
foreign import prim ">=#" atLeastInt :: Int -> Int -> Bool

-- | Conjunction. The second operand is evaluated only if the first is true.
(&&) :: Bool -> Bool -> Bool
a && b = if a then b else False

-- | Disjunction. The second operand is evaluated only if the first is false.
(||) :: Bool -> Bool -> Bool
a || b = if a then True else b

-- | Negation.
not :: Bool -> Bool
not a = if a then False else True

-- | The guard that always holds.
otherwise :: Bool
otherwise = True

-- | Types with equality. An instance defines either method.
class Eq a where
  -- | Whether the values are equal.
  (==) :: a -> a -> Bool
  a == b = not (a /= b)

  -- | Whether the values differ.
  (/=) :: a -> a -> Bool
  a /= b = not (a == b)

-- | The outcome of a comparison.
data Ordering = LT | EQ | GT
  deriving (Eq, Ord, Show, Read)

-- | Totally ordered types. An instance defines 'compare' or '<='.
class Eq a => Ord a where
  -- | How the first value stands to the second.
  compare :: a -> a -> Ordering
  compare a b
    | a == b = EQ
    | a <= b = LT
    | otherwise = GT

  -- | Less than.
  (<) :: a -> a -> Bool
  a < b = case compare a b of
    LT -> True
    _ -> False

  -- | At most.
  (<=) :: a -> a -> Bool
  a <= b = case compare a b of
    GT -> False
    _ -> True

  -- | Greater than.
  (>) :: a -> a -> Bool
  a > b = case compare a b of
    GT -> True
    _ -> False

  -- | At least.
  (>=) :: a -> a -> Bool
  a >= b = case compare a b of
    LT -> False
    _ -> True

  -- | The greater value, or the second of two equal ones.
  max :: a -> a -> a
  max a b = if a <= b then b else a

  -- | The lesser value, or the first of two equal ones.
  min :: a -> a -> a
  min a b = if a <= b then a else b

instance Eq Int where
  (==) = equalInt
  (/=) = unequalInt

instance Ord Int where
  compare a b
    | lessInt a b = LT
    | equalInt a b = EQ
    | otherwise = GT
  (<) = lessInt
  (<=) = atMostInt
  (>) = greaterInt
  (>=) = atLeastInt

instance Eq Char where
  Char a == Char b = equalInt a b
  Char a /= Char b = unequalInt a b

instance Ord Char where
  compare (Char a) (Char b) = compare a b
  Char a < Char b = lessInt a b
  Char a <= Char b = atMostInt a b
  Char a > Char b = greaterInt a b
  Char a >= Char b = atLeastInt a b

instance Eq a => Eq [a] where
  left == right = go left right
    where
      go :: [a] -> [a] -> Bool
      go (x : xs) (y : ys) = x == y && go xs ys
      go [] [] = True
      go _ _ = False

instance Ord a => Ord [a] where
  compare left right = go left right
    where
      go :: [a] -> [a] -> Ordering
      go [] [] = EQ
      go [] _ = LT
      go _ [] = GT
      go (x : xs) (y : ys) = case compare x y of
        EQ -> go xs ys
        decided -> decided

deriving instance Eq Bool
deriving instance Ord Bool

instance Eq () where
  () == () = True

instance Ord () where
  compare () () = EQ

deriving instance (Eq a, Eq b) => Eq (a, b)
deriving instance (Eq a, Eq b, Eq c) => Eq (a, b, c)
deriving instance (Eq a, Eq b, Eq c, Eq d) => Eq (a, b, c, d)
deriving instance (Eq a, Eq b, Eq c, Eq d, Eq e) => Eq (a, b, c, d, e)
deriving instance (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f) => Eq (a, b, c, d, e, f)
deriving instance (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f, Eq g) => Eq (a, b, c, d, e, f, g)
deriving instance (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f, Eq g, Eq h) => Eq (a, b, c, d, e, f, g, h)
deriving instance (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f, Eq g, Eq h, Eq i) => Eq (a, b, c, d, e, f, g, h, i)
deriving instance (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f, Eq g, Eq h, Eq i, Eq j) => Eq (a, b, c, d, e, f, g, h, i, j)
deriving instance (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f, Eq g, Eq h, Eq i, Eq j, Eq k)
    => Eq (a, b, c, d, e, f, g, h, i, j, k)
deriving instance (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f, Eq g, Eq h, Eq i, Eq j, Eq k, Eq l)
    => Eq (a, b, c, d, e, f, g, h, i, j, k, l)
deriving instance (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f, Eq g, Eq h, Eq i, Eq j, Eq k, Eq l, Eq m)
    => Eq (a, b, c, d, e, f, g, h, i, j, k, l, m)
deriving instance (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f, Eq g, Eq h, Eq i, Eq j, Eq k, Eq l, Eq m, Eq n)
    => Eq (a, b, c, d, e, f, g, h, i, j, k, l, m, n)
deriving instance (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f, Eq g, Eq h, Eq i, Eq j, Eq k, Eq l, Eq m, Eq n, Eq o)
    => Eq (a, b, c, d, e, f, g, h, i, j, k, l, m, n, o)

deriving instance (Ord a, Ord b) => Ord (a, b)
deriving instance (Ord a, Ord b, Ord c) => Ord (a, b, c)
deriving instance (Ord a, Ord b, Ord c, Ord d) => Ord (a, b, c, d)
deriving instance (Ord a, Ord b, Ord c, Ord d, Ord e) => Ord (a, b, c, d, e)
deriving instance (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f) => Ord (a, b, c, d, e, f)
deriving instance (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f, Ord g) => Ord (a, b, c, d, e, f, g)
deriving instance (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f, Ord g, Ord h) => Ord (a, b, c, d, e, f, g, h)
deriving instance (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f, Ord g, Ord h, Ord i) => Ord (a, b, c, d, e, f, g, h, i)
deriving instance (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f, Ord g, Ord h, Ord i, Ord j)
    => Ord (a, b, c, d, e, f, g, h, i, j)
deriving instance (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f, Ord g, Ord h, Ord i, Ord j, Ord k)
    => Ord (a, b, c, d, e, f, g, h, i, j, k)
deriving instance (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f, Ord g, Ord h, Ord i, Ord j, Ord k, Ord l)
    => Ord (a, b, c, d, e, f, g, h, i, j, k, l)
deriving instance (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f, Ord g, Ord h, Ord i, Ord j, Ord k, Ord l, Ord m)
    => Ord (a, b, c, d, e, f, g, h, i, j, k, l, m)
deriving instance (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f, Ord g, Ord h, Ord i, Ord j, Ord k, Ord l, Ord m, Ord n)
    => Ord (a, b, c, d, e, f, g, h, i, j, k, l, m, n)
deriving instance (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f, Ord g, Ord h, Ord i, Ord j, Ord k, Ord l, Ord m, Ord n,
    Ord o)
    => Ord (a, b, c, d, e, f, g, h, i, j, k, l, m, n, o)
