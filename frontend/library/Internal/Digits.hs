-- | Finds the fewest digits that tell a floating-point number from its neighbours.
module Internal.Digits (floatToDigits, shortestDigits, unpackDigits, leastPower) where

import Internal.Floating (RealFloat (..))
import Internal.Primitive (Bytes, unsafePerformIO)

foreign import prim "lengthBytes#" lengthBytes :: Bytes -> Int
foreign import prim "readWord8#" readWord8 :: Bytes -> Int -> IO Int
foreign import prim "readInt16#" readInt16 :: Bytes -> Int -> IO Int

-- | The digits in a base of a number that is not negative, and the power of the base that scales @0.digits@ to it.
floatToDigits :: RealFloat a => Integer -> a -> ([Int], Int)
floatToDigits base x
  | x == 0 = ([0], 0)
  | base == 10 && x > 0 && not (isInfinite x) = decimalDigits x
  | otherwise = shortestDigits base x

-- | Reads what the primitives for digits give: the power in two bytes, then a byte for each digit.
unpackDigits :: Bytes -> ([Int], Int)
unpackDigits bytes = unsafePerformIO (go (lengthBytes bytes - 1) [])
  where
    go :: Int -> [Int] -> IO ([Int], Int)
    go position digits
      | position < 2 = readInt16 bytes 0 >>= \power -> return (digits, power)
      | otherwise = readWord8 bytes position >>= \digit -> go (position - 1) (digit : digits)

-- A number, and how far it is to halfway to the next above and below: three numerators, then their denominator.
data Interval = Interval !Integer !Integer !Integer !Integer

-- | 'floatToDigits' for any type and a positive number, by Steele and White's free-format algorithm.
shortestDigits :: RealFloat a => Integer -> a -> ([Int], Int)
shortestDigits base x = settle estimate (divideByPower estimate (roundingInterval x))
  where
    -- In base 10 it is never too high. In others it is as rough as GHC's, so that the same few numbers
    -- just below a power of the base get a leading zero.
    estimate :: Int
    estimate
      | base == 10 = floor (fromIntegral (exponent x - 1) * logBase 10 radix) - 1
      | otherwise = case storedParts x of
          (mantissa, power) ->
            ceiling ((log (fromInteger (mantissa + 1)) + fromIntegral power * log radix) / log (fromInteger base))

    radix :: Float
    radix = fromInteger (floatRadix x)

    divideByPower :: Int -> Interval -> Interval
    divideByPower power (Interval value above below unit)
      | power >= 0 = Interval value above below (unit * base ^ power)
      | otherwise = let factor = base ^ negate power in Interval (value * factor) (above * factor) (below * factor) unit

    settle :: Int -> Interval -> ([Int], Int)
    settle !power interval@(Interval value above _ unit)
      | value + above > unit = settle (power + 1) (divideByPower 1 interval)
      | otherwise = (generate interval, power)

    generate :: Interval -> [Int]
    generate interval
      | mayRoundDown && (not mayRoundUp || 2 * left < unit) = [fromInteger digit]
      | mayRoundUp = [fromInteger digit + 1]
      | otherwise = fromInteger digit : generate (Interval left above below unit)
      where
        Interval value above below unit = divideByPower (-1) interval
        (digit, left) = quotRem value unit
        mayRoundDown = left < below
        mayRoundUp = left + above > unit

roundingInterval :: RealFloat a => a -> Interval
roundingInterval x = Interval (2 * mantissa * radix * scale) (radix * scale) (below * scale) (2 * radix * unit)
  where
    (mantissa, power) = storedParts x

    radix, scale, unit, below :: Integer
    radix = floatRadix x
    scale = radix ^ max 0 power
    unit = radix ^ max 0 (negate power)
    -- Numbers lie closer together below a power of the radix.
    below = if power > leastPower x && mantissa == radix ^ (floatDigits x - 1) then 1 else radix

-- 'decodeFloat' without the zeros that it appends to a denormal number.
storedParts :: RealFloat a => a -> (Integer, Int)
storedParts x = case decodeFloat x of
  (mantissa, power)
    | power < leastPower x -> (mantissa `quot` floatRadix x ^ (leastPower x - power), leastPower x)
    | otherwise -> (mantissa, power)

-- | The power of the radix that is the least positive number of the type.
leastPower :: RealFloat a => a -> Int
leastPower x = fst (floatRange x) - floatDigits x
