-- Measures Integer at many sizes: constants to thousands of places, modular powers, fractions and determinants.
module Main (main) where

import Data.Char (digitToInt)
import Data.List (foldl', unfoldr)
import Data.Ratio

-- The arctangent of 1/x, in units of 1/one.
arccot :: Integer -> Integer -> Integer
arccot one x = foldl' (+) 0 (zipWith quot powers (zipWith (*) (cycle [1, -1]) [1, 3 ..]))
  where
    powers = takeWhile (> 0) (iterate (`quot` (x * x)) (one `quot` x))

piTo :: Int -> Integer
piTo places = (16 * arccot one 5 - 4 * arccot one 239) `div` 10 ^ (10 :: Int)
  where
    one = 10 ^ (places + 10)

-- Sums the series for e by halving the range of its terms.
eTo :: Int -> Integer
eTo places = 10 ^ places * (top + bottom) `div` bottom
  where
    (top, bottom) = series 0 (toInteger places `div` 3)
    series a b
      | b - a == 1 = (1, b)
      | otherwise =
        let middle = (a + b) `div` 2
            (p, q) = series a middle
            (r, s) = series middle b
         in (p * s + r, q * s)

squareRoot :: Integer -> Integer
squareRoot n = descend (10 ^ ((length (show n) + 1) `div` 2))
  where
    descend x = let y = (x + n `div` x) `div` 2 in if y >= x then x else descend y

data Matrix = Matrix !Integer !Integer !Integer !Integer

instance Semigroup Matrix where
  Matrix a b c d <> Matrix w x y z = Matrix (a * w + b * y) (a * x + b * z) (c * w + d * y) (c * x + d * z)

power :: (a -> a -> a) -> a -> Integer -> a
power times x n
  | n == 1 = x
  | even n = power times (times x x) (n `div` 2)
  | otherwise = times x (power times x (n - 1))

fibonacci :: Integer -> Integer
fibonacci n = let Matrix _ f _ _ = power (<>) (Matrix 1 1 1 0) n in f

powerMod :: Integer -> Integer -> Integer -> Integer
powerMod modulus = power (\a b -> a * b `mod` modulus)

probablyPrime :: Integer -> Bool
probablyPrime n = all (\p -> n `mod` p /= 0) witnesses && all passes witnesses
  where
    witnesses = [2, 3, 5, 7, 11, 13]
    (evens, oddPart : _) = span even (iterate (`div` 2) (n - 1))
    passes a =
      let x = powerMod n a oddPart
       in x == 1 || (n - 1) `elem` take (length evens) (iterate (\y -> y * y `mod` n) x)

nextPrime :: Integer -> Integer
nextPrime = until probablyPrime (+ 1)

inverseMod :: Integer -> Integer -> Integer
inverseMod modulus a = go modulus a 0 1 `mod` modulus
  where
    go _ 0 s _ = s
    go r r' s s' = let (q, remainder) = r `divMod` r' in go r' remainder s' (s - q * s')

-- Encrypts each message with a textbook key pair, and decrypts it again.
roundTrips :: Integer -> Integer -> [Integer] -> Bool
roundTrips p q = all (\message -> powerMod n (powerMod n message 65537) secret == message)
  where
    n = p * q
    secret = inverseMod (lcm (p - 1) (q - 1)) 65537

-- Finds a factor from a cycle in a pseudo-random sequence.
factorOf :: Integer -> Integer
factorOf n = go 2 (step 2)
  where
    step x = (x * x + 1) `mod` n
    go slow fast = case gcd (slow - fast) n of
      1 -> go (step slow) (step (step fast))
      d -> d

continuedFraction :: Rational -> [Integer]
continuedFraction x = unfoldr step (numerator x, denominator x)
  where
    step (_, 0) = Nothing
    step (a, b) = let (q, r) = a `divMod` b in Just (q, (b, r))

-- Eliminates without fractions. No leading minor may be zero.
determinant :: [[Integer]] -> Integer
determinant = go 1
  where
    go previous ((pivot : top) : rows) =
      go pivot [zipWith (\above x -> (pivot * x - first * above) `div` previous) top rest | first : rest <- rows]
    go previous _ = previous

-- The ways to split a set of n things, from a triangle of running sums.
bell :: Int -> Integer
bell n = head (iterate (\row -> scanl (+) (last row) row) [1] !! n)

hailstoneSteps :: Integer -> Int
hailstoneSteps = length . takeWhile (/= 1) . iterate (\n -> if even n then n `div` 2 else 3 * n + 1)

summarise :: String -> Integer -> IO ()
summarise name n = putStrLn (unwords [name, take 20 digits, show (length digits), show (sum (map digitToInt digits))])
  where
    digits = show (abs n)

main :: IO ()
main = do
  summarise "pi" (piTo 16000)
  summarise "e" (eTo 100000)
  summarise "root of two" (squareRoot (2 * 10 ^ (60000 :: Int)))
  summarise "fibonacci" (fibonacci 1000000)
  summarise "factorial" (product [1 .. 20000])
  summarise "bell" (bell 400)
  print (hailstoneSteps (2 ^ (3000 :: Int) - 1))
  let p = nextPrime (3 ^ (400 :: Int))
      q = nextPrime (7 ^ (230 :: Int))
      harmonic = sum [1 % k | k <- [1 .. 3000]]
  print (p `mod` 1000000, q `mod` 1000000, roundTrips p q [2 .. 30])
  print (factorOf (nextPrime 20000000000 * nextPrime 900000000000))
  print (length (continuedFraction harmonic))
  summarise "determinant" (determinant [[powerMod 1000003 (i + 1) (j + 20) | j <- [1 .. 70]] | i <- [1 .. 70]])
