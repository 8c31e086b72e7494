-- Big integers: digits of pi, e and a square root, primality, and a toy cipher.
import Data.Bits
import Data.Char (digitToInt)
import Data.List (unfoldr)

-- | arctan (1 / x), scaled by @unit@.
arccot :: Integer -> Integer -> Integer
arccot unit x = sum (zipWith3 term (cycle [1, -1]) powers [1, 3 ..])
  where
    powers = takeWhile (> 0) (iterate (`quot` (x * x)) (unit `quot` x))
    term sign power n = sign * power `quot` n

piDigits, eDigits :: Int -> Integer
piDigits n = 4 * (4 * arccot unit 5 - arccot unit 239) `div` 10 ^ 10
  where unit = 10 ^ (n + 10)
eDigits n = sum (takeWhile (> 0) (scanl div (10 ^ (n + 10)) [1 ..])) `div` 10 ^ 10

squareRoot :: Integer -> Integer
squareRoot n = go n
  where go x | next >= x = x
             | otherwise = go next
          where next = (x + n `div` x) `shiftR` 1

powerMod :: Integer -> Integer -> Integer -> Integer
powerMod _ 0 _ = 1
powerMod b e m
  | testBit e 0 = b * half `mod` m
  | otherwise = half
  where half = powerMod (b * b `mod` m) (e `shiftR` 1) m

probablyPrime :: Integer -> Bool
probablyPrime n = all passes [2, 3, 5]
  where
    (twos, odd') = until (odd . snd) (\(s, d) -> (s + 1, d `div` 2)) (0 :: Int, n - 1)
    passes a = head squares == 1 || (n - 1) `elem` take twos squares
      where squares = iterate (\x -> x * x `mod` n) (powerMod a odd' n)

euclid :: Integral a => a -> a -> (a, a)
euclid _ 0 = (1, 0)
euclid a b = let (q, r) = a `divMod` b
                 (x, y) = euclid b r
             in (y, x - q * y)

toNumber :: String -> Integer
toNumber = foldr (\c n -> n * 256 + toInteger (fromEnum c)) 0

fromNumber :: Integer -> String
fromNumber = unfoldr $ \n -> if n == 0 then Nothing else Just (toEnum (fromInteger (n .&. 255)), n `div` 256)

main :: IO ()
main = do
  mapM_ print [piDigits 100, eDigits 100, squareRoot (2 * 10 ^ 100)]
  print (sum (map digitToInt (show (product [1 .. 100]))))
  print [p | p <- [3, 5 .. 31] ++ [61, 67, 89], probablyPrime (2 ^ p - 1)]
  let (p, q) = (2 ^ 61 - 1, 2 ^ 89 - 1)
      totient = lcm (p - 1) (q - 1)
      secret = fst (euclid 65537 totient) `mod` totient
      cipher = powerMod (toNumber "attack at dawn") 65537 (p * q)
  print cipher
  putStrLn (fromNumber (powerMod cipher secret (p * q)))
