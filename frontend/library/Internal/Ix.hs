-- | The class of indices, with the hidden methods by which arrays find their elements.
module Internal.Ix (Ix (..), Shape (..), shapeBounds, checkedSize, checkedIndex) where

foreign import prim "ltUnsigned#" below :: Int -> Int -> Bool
foreign import prim "timesHighUnsigned#" multiplyHigh :: Int -> Int -> Int

-- | The bounds of an array, and what is worked out from them once so that finding an element is quick.
--
-- An index of up to three components that each have a 'ranking' has an axis for each: the rank of its least value, and
-- the number of its values. One comparison without sign then tests both of its bounds. Other axes are zero.
data Shape a = Shape
  { shapeLow, shapeHigh :: !a
  , shapeSize :: !Int
  , firstOrigin, firstExtent, secondOrigin, secondExtent, thirdOrigin, thirdExtent :: !Int
  }

-- | The least and the greatest index.
shapeBounds :: Shape a -> (a, a)
shapeBounds Shape {shapeLow = low, shapeHigh = high} = (low, high)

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
  -- | A numbering of all values, if every 'range' is a run of consecutive numbers in it.
  ranking :: Maybe (a -> Int)
  -- | The shape of an array with these bounds.
  measure :: (a, a) -> Shape a
  -- | 'index' for an array of this shape. It gives no position outside that, whatever a user's instance does.
  slotOf :: Shape a -> a -> Int

  index bounds x = if inRange bounds x then unsafeIndex bounds x else badIndex
  unsafeIndex bounds x = index bounds x
  rangeSize bounds@(_, high) = if inRange bounds high then unsafeIndex bounds high + 1 else 0
  ranking = Nothing
  measure bounds = withoutAxes bounds
  slotOf shape x = checkedIndex (shapeBounds shape) (shapeSize shape) x

-- | The size of a range, unless it is negative, as after an overflow or by a user's instance.
checkedSize :: Int -> Int
checkedSize size = if size < 0 then errorWithoutStackTrace "Negative range size" else size

-- | 'index', but an error unless that is a position in an array of the given size.
checkedIndex :: Ix a => (a, a) -> Int -> a -> Int
checkedIndex bounds size x =
  let !position = index bounds x in if below position size then position else outsideSlots position size

outsideSlots :: Int -> Int -> a
outsideSlots position size =
  errorWithoutStackTrace ("Error in array index; " ++ show position ++ " not in range [0.." ++ show size ++ ")")

badIndex :: a
badIndex = errorWithoutStackTrace "Error in array index"

withoutAxes :: Ix a => (a, a) -> Shape a
withoutAxes bounds@(low, high) = Shape low high (checkedSize (rangeSize bounds)) 0 0 0 0 0 0

-- The shape with axes that have these least and greatest ranks. If it is empty, or its size has overflowed, it gets
-- none, and so no index is in it.
withAxes :: Shape a -> (Int, Int) -> (Int, Int) -> (Int, Int) -> Shape a
withAxes shape@Shape {shapeLow = low, shapeHigh = high, shapeSize = size} first second third
  | size == 0 || multiplyHigh rows columns /= 0 || multiplyHigh (rows * columns) layers /= 0 = shape
  | otherwise = Shape low high size (fst first) rows (fst second) columns (fst third) layers
  where
    rows, columns, layers :: Int
    rows = snd first - fst first + 1
    columns = snd second - fst second + 1
    layers = snd third - fst third + 1

-- 'measure' and 'slotOf' for a type with this ranking, and with this name in messages.
measureLine :: Ix a => (a -> Int) -> (a, a) -> Shape a
measureLine rank bounds@(low, high) =
  let size = checkedSize (rangeSize bounds) in Shape low high size (rank low) size 0 0 0 0

slotOnLine :: Show a => String -> (a -> Int) -> Shape a -> a -> Int
slotOnLine name rank shape x =
  let !position = rank x - firstOrigin shape
   in if below position (firstExtent shape) then position else outOfShape name shape x

outOfShape :: Show a => String -> Shape a -> a -> b
outOfShape name shape x = outOfRange name (shapeBounds shape) x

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
  ranking = Just id
  measure bounds = measureLine id bounds
  slotOf shape x = slotOnLine "Int" id shape x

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
  ranking = Just fromEnum
  measure bounds = measureLine fromEnum bounds
  slotOf shape x = slotOnLine "Char" fromEnum shape x

instance Ix Bool where
  range (low, high) = [low .. high]
  index bounds x = reportingIndex "Bool" bounds x
  unsafeIndex (low, _) x = fromEnum x - fromEnum low
  inRange (low, high) x = low <= x && x <= high
  ranking = Just fromEnum

instance Ix Ordering where
  range (low, high) = [low .. high]
  index bounds x = reportingIndex "Ordering" bounds x
  unsafeIndex (low, _) x = fromEnum x - fromEnum low
  inRange (low, high) x = low <= x && x <= high
  ranking = Just fromEnum

instance Ix () where
  range ((), ()) = [()]
  unsafeIndex ((), ()) () = 0
  inRange ((), ()) () = True

instance (Ix a, Ix b) => Ix (a, b) where
  range ((lowA, lowB), (highA, highB)) = [(a, b) | a <- range (lowA, highA), b <- range (lowB, highB)]
  unsafeIndex ((lowA, lowB), (highA, highB)) (a, b) = within (lowB, highB) b (unsafeIndex (lowA, highA) a)
  inRange ((lowA, lowB), (highA, highB)) (a, b) = inRange (lowA, highA) a && inRange (lowB, highB) b
  measure bounds@((lowA, lowB), (highA, highB)) = case (ranking, ranking) of
    (Just rankA, Just rankB) ->
      withAxes (withoutAxes bounds) (rankA lowA, rankA highA) (rankB lowB, rankB highB) (0, 0)
    _ -> withoutAxes bounds
  slotOf shape x@(a, b) = case (ranking, ranking) of
    (Just rankA, Just rankB)
      | below row (firstExtent shape) && below column (secondExtent shape) -> row * secondExtent shape + column
      | otherwise -> badIndex
      where
        row = rankA a - firstOrigin shape
        column = rankB b - secondOrigin shape
    _ -> checkedIndex (shapeBounds shape) (shapeSize shape) x

instance (Ix a, Ix b, Ix c) => Ix (a, b, c) where
  range ((lowA, lowB, lowC), (highA, highB, highC)) =
    [(a, b, c) | a <- range (lowA, highA), b <- range (lowB, highB), c <- range (lowC, highC)]
  unsafeIndex ((lowA, lowB, lowC), (highA, highB, highC)) (a, b, c) =
    within (lowC, highC) c (within (lowB, highB) b (unsafeIndex (lowA, highA) a))
  inRange ((lowA, lowB, lowC), (highA, highB, highC)) (a, b, c) =
    inRange (lowA, highA) a && inRange (lowB, highB) b && inRange (lowC, highC) c
  measure bounds@((lowA, lowB, lowC), (highA, highB, highC)) = case (ranking, ranking, ranking) of
    (Just rankA, Just rankB, Just rankC) ->
      withAxes (withoutAxes bounds) (rankA lowA, rankA highA) (rankB lowB, rankB highB) (rankC lowC, rankC highC)
    _ -> withoutAxes bounds
  slotOf shape x@(a, b, c) = case (ranking, ranking, ranking) of
    (Just rankA, Just rankB, Just rankC)
      | below row (firstExtent shape) && below column (secondExtent shape) && below layer (thirdExtent shape) ->
          (row * secondExtent shape + column) * thirdExtent shape + layer
      | otherwise -> badIndex
      where
        row = rankA a - firstOrigin shape
        column = rankB b - secondOrigin shape
        layer = rankC c - thirdOrigin shape
    _ -> checkedIndex (shapeBounds shape) (shapeSize shape) x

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
