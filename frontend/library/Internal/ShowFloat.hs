-- | Lays out the digits of floating-point numbers.
module Internal.ShowFloat
  ( showsFloatPrec, showFloat, showEFloat, showFFloat, showGFloat, showFFloatAlt, showGFloatAlt, showHFloat
  ) where

import Data.Char (intToDigit)
import Internal.Digits (floatToDigits)
import Internal.Floating (RealFloat (..))

-- Shows @0.digits@ times a power of the base.
type Layout = [Int] -> Int -> ShowS

-- | 'showsPrec' for a floating-point type.
showsFloatPrec :: RealFloat a => Int -> a -> ShowS
showsFloatPrec precedence x = showParen (precedence > 6 && hasMinus x) (showFloat x)

-- | All the digits: with an exponent below 0.1 and from ten million, and without one between.
showFloat :: RealFloat a => a -> ShowS
showFloat x = showGFloat Nothing x

-- | With an exponent, and so many digits after the point or else all of them.
showEFloat :: RealFloat a => Maybe Int -> a -> ShowS
showEFloat places x = showDecimal (scientific places) x

-- | Without an exponent, and with so many digits after the point or else all of them.
showFFloat :: RealFloat a => Maybe Int -> a -> ShowS
showFFloat places x = showDecimal (positional False places) x

-- | 'showFFloat' from 0.1 up to ten million, and 'showEFloat' elsewhere.
showGFloat :: RealFloat a => Maybe Int -> a -> ShowS
showGFloat places x = showDecimal (general False places) x

-- | 'showFFloat' with a point even when no digit follows it.
showFFloatAlt :: RealFloat a => Maybe Int -> a -> ShowS
showFFloatAlt places x = showDecimal (positional True places) x

-- | 'showFFloatAlt' from 0.1 up to ten million, and 'showEFloat' elsewhere.
showGFloatAlt :: RealFloat a => Maybe Int -> a -> ShowS
showGFloatAlt places x = showDecimal (general True places) x

-- | In hexadecimal with a binary exponent, as @0x1.8p3@.
showHFloat :: RealFloat a => a -> ShowS
showHFloat x = showWith (floatToDigits 2) hexadecimal x

hasMinus :: RealFloat a => a -> Bool
hasMinus x = x < 0 || isNegativeZero x

-- It goes round 'floatToDigits', so that a program with only the library's types needs none of the general algorithm.
showDecimal :: RealFloat a => Layout -> a -> ShowS
showDecimal layout x = showWith (\magnitude -> if magnitude == 0 then ([0], 0) else decimalDigits magnitude) layout x

showWith :: RealFloat a => (a -> ([Int], Int)) -> Layout -> a -> ShowS
showWith digitsOf layout x
  | isNaN x = showString "NaN"
  | hasMinus x = showChar '-' . showWith digitsOf layout (negate x)
  | isInfinite x = showString "Infinity"
  | otherwise = case digitsOf x of (digits, power) -> layout digits power

general :: Bool -> Maybe Int -> Layout
general keepPoint places digits power
  | power < 0 || power > 7 = scientific places digits power
  | otherwise = positional keepPoint places digits power

scientific :: Maybe Int -> Layout
scientific places digits power = case places of
  Nothing -> layOut (if null (drop 1 digits) then digits ++ [0] else digits) leadingPower
  Just wanted -> case roundDigits (max 0 wanted + 1) digits of
    (True, rounded) -> layOut (1 : init rounded) (leadingPower + 1)
    (False, rounded) -> layOut rounded leadingPower
  where
    leadingPower :: Int
    leadingPower = if digits == [0] then 0 else power - 1

    layOut :: [Int] -> Int -> ShowS
    layOut shown shownPower = aroundPoint False (take 1 shown) (drop 1 shown) . showChar 'e' . shows shownPower

positional :: Bool -> Maybe Int -> Layout
positional keepPoint places digits power = case places of
  Nothing -> aroundPoint True (take wholeCount (aligned ++ repeat 0)) (orZero (drop wholeCount aligned))
  Just wanted -> case roundDigits (wholeCount + max 0 wanted) aligned of
    (carry, rounded) -> aroundPoint keepPoint ([1 | carry] ++ take wholeCount rounded) (drop wholeCount rounded)
  where
    wholeCount :: Int
    wholeCount = max 0 power

    aligned :: [Int]
    aligned = replicate (negate power) 0 ++ digits

hexadecimal :: Layout
hexadecimal [0] _ = showString "0x0p+0"
hexadecimal bits power =
  showString "0x" . aroundPoint False (take 1 bits) (nibbles (drop 1 bits)) . showChar 'p' . shows (power - 1)
  where
    nibbles :: [Int] -> [Int]
    nibbles rest
      | all (== 0) rest = []
      | otherwise = sum (zipWith (*) [8, 4, 2, 1] rest) : nibbles (drop 4 rest)

aroundPoint :: Bool -> [Int] -> [Int] -> ShowS
aroundPoint keepPoint whole fraction rest
  | null fraction && not keepPoint = showEach (orZero whole) rest
  | otherwise = showEach (orZero whole) ('.' : showEach fraction rest)

showEach :: [Int] -> ShowS
showEach digits rest = foldr (\digit shown -> intToDigit digit : shown) rest digits

orZero :: [Int] -> [Int]
orZero digits = if null digits then [0] else digits

-- Pads or rounds to so many decimal digits, a half going to the even one, and says whether that carries out of them.
roundDigits :: Int -> [Int] -> (Bool, [Int])
roundDigits count digits = foldr addCarry (roundsUp (drop count digits), []) kept
  where
    kept :: [Int]
    kept = take count (digits ++ repeat 0)

    roundsUp :: [Int] -> Bool
    roundsUp [] = False
    roundsUp (5 : rest) = any (/= 0) rest || odd (last (0 : kept))
    roundsUp (digit : _) = digit > 5

    addCarry :: Int -> (Bool, [Int]) -> (Bool, [Int])
    addCarry 9 (True, lower) = (True, 0 : lower)
    addCarry digit (carry, lower) = (False, digit + fromEnum carry : lower)
