-- | The class of indices, with the methods that skip the check of bounds.
module Internal.Ix (Ix (..)) where

foreign import prim "ltUnsigned#" below :: Int -> Int -> Bool

-- | Types in which the values between two bounds can be numbered from zero.
class Ord a => Ix a where
  -- | The values between the bounds, in order.
  range :: (a, a) -> [a]
  -- | The position of a value in the 'range'. It is an error if it is not there.
  index :: (a, a) -> a -> Int
  -- | 'index', for a value that is known to be in range.
  unsafeIndex :: (a, a) -> a -> Int
  -- | Whether a value is in the 'range'.
  inRange :: (a, a) -> a -> Bool
  -- | The length of the 'range'.
  rangeSize :: (a, a) -> Int
  -- | 'index', given the 'rangeSize' too. It gives no position outside that, whatever a user's instance does.
  slotOf :: (a, a) -> Int -> a -> Int

  index bounds x = if inRange bounds x then unsafeIndex bounds x else errorWithoutStackTrace "Error in array index"
  unsafeIndex bounds x = index bounds x
  rangeSize bounds@(_, high) = if inRange bounds high then unsafeIndex bounds high + 1 else 0
  slotOf bounds size x =
    let !position = index bounds x
     in if below position size then position else errorWithoutStackTrace (outsideSlots position size)

outsideSlots :: Int -> Int -> String
outsideSlots position size = "Error in array index; " ++ show position ++ " not in range [0.." ++ show size ++ ")"

-- 'index' with a message that names the type, the value and the bounds.
reportingIndex :: (Ix a, Show a) => String -> (a, a) -> a -> Int
reportingIndex name bounds x = if inRange bounds x then unsafeIndex bounds x else outOfRange name bounds x

outOfRange :: Show a => String -> (a, a) -> a -> b
outOfRange name bounds x =
  errorWithoutStackTrace ("Ix{" ++ name ++ "}.index: Index (" ++ show x ++ ") out of range (" ++ show bounds ++ ")")

instance Ix Int where
  range (low, high) = [low .. high]
  index bounds x = reportingIndex "Int" bounds x
  unsafeIndex (low, _) x = x - low
  inRange (low, !high) x = low <= x && x <= high
  -- One comparison without sign tests both bounds.
  slotOf (low, high) size x = if below (x - low) size then x - low else outOfRange "Int" (low, high) x

instance Ix Integer where
  range (low, high) = [low .. high]
  index bounds x = reportingIndex "Integer" bounds x
  unsafeIndex (low, _) x = fromInteger (x - low)
  inRange (low, high) x = low <= x && x <= high

instance Ix Char where
  range (low, high) = [low .. high]
  index bounds x = reportingIndex "Char" bounds x
  unsafeIndex (low, _) x = fromEnum x - fromEnum low
  inRange (low, high) x = low <= x && x <= high

instance Ix Bool where
  range (low, high) = [low .. high]
  index bounds x = reportingIndex "Bool" bounds x
  unsafeIndex (low, _) x = fromEnum x - fromEnum low
  inRange (low, high) x = low <= x && x <= high

instance Ix Ordering where
  range (low, high) = [low .. high]
  index bounds x = reportingIndex "Ordering" bounds x
  unsafeIndex (low, _) x = fromEnum x - fromEnum low
  inRange (low, high) x = low <= x && x <= high

instance Ix () where
  range ((), ()) = [()]
  unsafeIndex ((), ()) () = 0
  inRange ((), ()) () = True

instance (Ix a, Ix b) => Ix (a, b) where
  range ((lowA, lowB), (highA, highB)) = [(a, b) | a <- range (lowA, highA), b <- range (lowB, highB)]
  unsafeIndex ((lowA, lowB), (highA, highB)) (a, b) = within (lowB, highB) b (unsafeIndex (lowA, highA) a)
  inRange ((lowA, lowB), (highA, highB)) (a, b) = inRange (lowA, highA) a && inRange (lowB, highB) b

instance (Ix a, Ix b, Ix c) => Ix (a, b, c) where
  range ((lowA, lowB, lowC), (highA, highB, highC)) =
    [(a, b, c) | a <- range (lowA, highA), b <- range (lowB, highB), c <- range (lowC, highC)]
  unsafeIndex ((lowA, lowB, lowC), (highA, highB, highC)) (a, b, c) =
    within (lowC, highC) c (within (lowB, highB) b (unsafeIndex (lowA, highA) a))
  inRange ((lowA, lowB, lowC), (highA, highB, highC)) (a, b, c) =
    inRange (lowA, highA) a && inRange (lowB, highB) b && inRange (lowC, highC) c

-- The position of an index in a given row, when every row has these bounds.
within :: Ix a => (a, a) -> a -> Int -> Int
within bounds@(_, high) x row = row * (unsafeIndex bounds high + 1) + unsafeIndex bounds x

deriving instance (Ix a, Ix b, Ix c, Ix d) => Ix (a, b, c, d)
deriving instance (Ix a, Ix b, Ix c, Ix d, Ix e) => Ix (a, b, c, d, e)
deriving instance (Ix a, Ix b, Ix c, Ix d, Ix e, Ix f) => Ix (a, b, c, d, e, f)
deriving instance (Ix a, Ix b, Ix c, Ix d, Ix e, Ix f, Ix g) => Ix (a, b, c, d, e, f, g)
deriving instance (Ix a, Ix b, Ix c, Ix d, Ix e, Ix f, Ix g, Ix h) => Ix (a, b, c, d, e, f, g, h)
deriving instance (Ix a, Ix b, Ix c, Ix d, Ix e, Ix f, Ix g, Ix h, Ix i) => Ix (a, b, c, d, e, f, g, h, i)
deriving instance (Ix a, Ix b, Ix c, Ix d, Ix e, Ix f, Ix g, Ix h, Ix i, Ix j) => Ix (a, b, c, d, e, f, g, h, i, j)
deriving instance (Ix a, Ix b, Ix c, Ix d, Ix e, Ix f, Ix g, Ix h, Ix i, Ix j, Ix k)
  => Ix (a, b, c, d, e, f, g, h, i, j, k)
deriving instance (Ix a, Ix b, Ix c, Ix d, Ix e, Ix f, Ix g, Ix h, Ix i, Ix j, Ix k, Ix l)
  => Ix (a, b, c, d, e, f, g, h, i, j, k, l)
deriving instance (Ix a, Ix b, Ix c, Ix d, Ix e, Ix f, Ix g, Ix h, Ix i, Ix j, Ix k, Ix l, Ix m)
  => Ix (a, b, c, d, e, f, g, h, i, j, k, l, m)
deriving instance (Ix a, Ix b, Ix c, Ix d, Ix e, Ix f, Ix g, Ix h, Ix i, Ix j, Ix k, Ix l, Ix m, Ix n)
  => Ix (a, b, c, d, e, f, g, h, i, j, k, l, m, n)
deriving instance (Ix a, Ix b, Ix c, Ix d, Ix e, Ix f, Ix g, Ix h, Ix i, Ix j, Ix k, Ix l, Ix m, Ix n, Ix o)
  => Ix (a, b, c, d, e, f, g, h, i, j, k, l, m, n, o)
