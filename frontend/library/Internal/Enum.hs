-- | The classes of types that can be counted through and that have ends.
module Internal.Enum
  ( Enum (..), Bounded (..), countTo, countBy, characters
  , boundedFrom, boundedFromThen, fractionalFrom, fractionalFromThen, fractionalFromTo, fractionalFromThenTo
  ) where

import Data.Char (chr)
import Internal.Primitive (Char (..))

-- | Types with a least and a greatest value.
class Bounded a where
  -- | The least value.
  minBound :: a
  -- | The greatest value.
  maxBound :: a

-- | Types whose values come in a sequence.
class Enum a where
  -- | The next value.
  succ :: a -> a
  -- | The previous value.
  pred :: a -> a
  -- | The value at a position.
  toEnum :: Int -> a
  -- | The position of a value.
  fromEnum :: a -> Int
  -- | @[x ..]@
  enumFrom :: a -> [a]
  -- | @[x, y ..]@
  enumFromThen :: a -> a -> [a]
  -- | @[x .. z]@
  enumFromTo :: a -> a -> [a]
  -- | @[x, y .. z]@
  enumFromThenTo :: a -> a -> a -> [a]

  succ x = toEnum (fromEnum x + 1)
  pred x = toEnum (fromEnum x - 1)
  enumFrom x = map toEnum (enumFrom (fromEnum x))
  enumFromThen x y = map toEnum (enumFromThen (fromEnum x) (fromEnum y))
  enumFromTo x z = map toEnum (enumFromTo (fromEnum x) (fromEnum z))
  enumFromThenTo x y z = map toEnum (enumFromThenTo (fromEnum x) (fromEnum y) (fromEnum z))

-- | 'enumFrom' that stops at the greatest value.
boundedFrom :: (Enum a, Bounded a) => a -> [a]
boundedFrom x = enumFromTo x maxBound

-- | 'enumFromThen' that stops at the end that it moves towards.
boundedFromThen :: (Enum a, Bounded a, Ord a) => a -> a -> [a]
boundedFromThen x y = enumFromThenTo x y (if y >= x then maxBound else minBound)

instance Bounded Int where
  minBound = -9223372036854775807 - 1
  maxBound = 9223372036854775807

instance Enum Int where
  succ x
    | x == maxBound = errorWithoutStackTrace "Prelude.Enum.succ{Int}: tried to take `succ' of maxBound"
    | otherwise = x + 1
  pred x
    | x == minBound = errorWithoutStackTrace "Prelude.Enum.pred{Int}: tried to take `pred' of minBound"
    | otherwise = x - 1
  toEnum x = x
  fromEnum x = x
  enumFrom x = boundedFrom x
  enumFromThen x y = boundedFromThen x y
  enumFromTo = countTo
  enumFromThenTo first second limit
    | if second >= first then first > limit else first < limit = []
    | otherwise = countBy first (second - first) (lastCounted first second limit)

-- | 'enumFromTo' for 'Int'.
countTo :: Int -> Int -> [Int]
countTo first limit = if first > limit then [] else go first
  where
    go :: Int -> [Int]
    go !x = x : if x == limit then [] else go (x + 1)

-- | Goes from the first number by equal steps, which may wrap, until it is at the last.
countBy :: Int -> Int -> Int -> [Int]
countBy !x !distance !final = x : if x == final then [] else countBy (x + distance) distance final

-- The last element of an enumeration that has one. With steps of zero it is a number that is never met.
lastCounted :: Int -> Int -> Int -> Int
lastCounted first second limit
  | second > first = limit - remUnsigned (limit - first) (second - first)
  | second < first = limit + remUnsigned (first - limit) (first - second)
  | otherwise = first + 1

foreign import prim "remUnsigned#" remUnsigned :: Int -> Int -> Int

instance Bounded Char where
  minBound = '\0'
  maxBound = '\x10FFFF'

instance Enum Char where
  succ (Char code) = if code == 0x10FFFF then badArgument "Char.succ" else Char (code + 1)
  pred (Char code) = if code == 0 then badArgument "Char.pred" else Char (code - 1)
  toEnum code = chr code
  fromEnum (Char code) = code
  enumFrom x = boundedFrom x
  enumFromThen x y = boundedFromThen x y
  enumFromTo = characters
  enumFromThenTo (Char first) (Char second) (Char limit) = map Char (enumFromThenTo first second limit)

-- | 'enumFromTo' for 'Char'.
characters :: Char -> Char -> String
characters (Char code) final@(Char limit) = if code > limit then [] else Char code : characters (Char (code + 1)) final

instance Bounded () where
  minBound = ()
  maxBound = ()

instance Enum () where
  succ _ = badArgument "().succ"
  pred _ = badArgument "().pred"
  toEnum position = if position == 0 then () else badArgument "().toEnum"
  fromEnum () = 0
  enumFrom x = boundedFrom x
  enumFromThen x y = boundedFromThen x y

instance Bounded Bool where
  minBound = False
  maxBound = True

instance Enum Bool where
  succ x = if x then badArgument "Bool.succ" else True
  pred x = if x then False else badArgument "Bool.pred"
  toEnum 0 = False
  toEnum 1 = True
  toEnum _ = badArgument "Bool.toEnum"
  fromEnum x = if x then 1 else 0
  enumFrom x = boundedFrom x
  enumFromThen x y = boundedFromThen x y

instance Bounded Ordering where
  minBound = LT
  maxBound = GT

instance Enum Ordering where
  succ LT = EQ
  succ EQ = GT
  succ GT = badArgument "Ordering.succ"
  pred LT = badArgument "Ordering.pred"
  pred EQ = LT
  pred GT = EQ
  toEnum 0 = LT
  toEnum 1 = EQ
  toEnum 2 = GT
  toEnum _ = badArgument "Ordering.toEnum"
  fromEnum LT = 0
  fromEnum EQ = 1
  fromEnum GT = 2
  enumFrom x = boundedFrom x
  enumFromThen x y = boundedFromThen x y

badArgument :: String -> a
badArgument method = errorWithoutStackTrace ("Prelude.Enum." ++ method ++ ": bad argument")

-- | 'enumFrom' for fractions. Each element is worked out from the first, so that rounding errors do not add up.
fractionalFrom :: forall a. Fractional a => a -> [a]
fractionalFrom first = go 0
  where
    go :: a -> [a]
    go count = let !x = first + count in x : go (count + 1)

-- | 'enumFromThen' for fractions.
fractionalFromThen :: forall a. Fractional a => a -> a -> [a]
fractionalFromThen first second = go 0
  where
    step :: a
    step = second - first

    go :: a -> [a]
    go count = let !x = first + count * step in x : go (count + 1)

-- | 'enumFromTo' for fractions, which goes up to a half beyond the limit.
fractionalFromTo :: (Ord a, Fractional a) => a -> a -> [a]
fractionalFromTo first limit = takeWhile (<= limit + 1 / 2) (fractionalFrom first)

-- | 'enumFromThenTo' for fractions, which goes up to half a step beyond the limit.
fractionalFromThenTo :: forall a. (Ord a, Fractional a) => a -> a -> a -> [a]
fractionalFromThenTo first second limit
  | second >= first = takeWhile (<= end) (fractionalFromThen first second)
  | otherwise = takeWhile (>= end) (fractionalFromThen first second)
  where
    end :: a
    end = limit + (second - first) / 2

deriving instance (Bounded a, Bounded b) => Bounded (a, b)
deriving instance (Bounded a, Bounded b, Bounded c) => Bounded (a, b, c)
deriving instance (Bounded a, Bounded b, Bounded c, Bounded d) => Bounded (a, b, c, d)
deriving instance (Bounded a, Bounded b, Bounded c, Bounded d, Bounded e) => Bounded (a, b, c, d, e)
deriving instance (Bounded a, Bounded b, Bounded c, Bounded d, Bounded e, Bounded f) => Bounded (a, b, c, d, e, f)
deriving instance (Bounded a, Bounded b, Bounded c, Bounded d, Bounded e, Bounded f, Bounded g)
  => Bounded (a, b, c, d, e, f, g)
deriving instance (Bounded a, Bounded b, Bounded c, Bounded d, Bounded e, Bounded f, Bounded g, Bounded h)
  => Bounded (a, b, c, d, e, f, g, h)
deriving instance (Bounded a, Bounded b, Bounded c, Bounded d, Bounded e, Bounded f, Bounded g, Bounded h, Bounded i)
  => Bounded (a, b, c, d, e, f, g, h, i)
deriving instance
  ( Bounded a, Bounded b, Bounded c, Bounded d, Bounded e, Bounded f, Bounded g, Bounded h
  , Bounded i, Bounded j
  ) => Bounded (a, b, c, d, e, f, g, h, i, j)
deriving instance
  ( Bounded a, Bounded b, Bounded c, Bounded d, Bounded e, Bounded f, Bounded g, Bounded h
  , Bounded i, Bounded j, Bounded k
  ) => Bounded (a, b, c, d, e, f, g, h, i, j, k)
deriving instance
  ( Bounded a, Bounded b, Bounded c, Bounded d, Bounded e, Bounded f, Bounded g, Bounded h
  , Bounded i, Bounded j, Bounded k, Bounded l
  ) => Bounded (a, b, c, d, e, f, g, h, i, j, k, l)
deriving instance
  ( Bounded a, Bounded b, Bounded c, Bounded d, Bounded e, Bounded f, Bounded g, Bounded h
  , Bounded i, Bounded j, Bounded k, Bounded l, Bounded m
  ) => Bounded (a, b, c, d, e, f, g, h, i, j, k, l, m)
deriving instance
  ( Bounded a, Bounded b, Bounded c, Bounded d, Bounded e, Bounded f, Bounded g, Bounded h
  , Bounded i, Bounded j, Bounded k, Bounded l, Bounded m, Bounded n
  ) => Bounded (a, b, c, d, e, f, g, h, i, j, k, l, m, n)
deriving instance
  ( Bounded a, Bounded b, Bounded c, Bounded d, Bounded e, Bounded f, Bounded g, Bounded h
  , Bounded i, Bounded j, Bounded k, Bounded l, Bounded m, Bounded n, Bounded o
  ) => Bounded (a, b, c, d, e, f, g, h, i, j, k, l, m, n, o)
