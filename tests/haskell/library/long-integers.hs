-- Integers of every length, from two limbs to more than the nursery takes, some of which outlive collections.
import Data.Bits

-- All its limbs are different, and both carries and borrows run through many of them.
number :: Int -> Integer
number limbs = 3 ^ (40 * limbs) * bit 64 + bit (32 * limbs) - 1

summary :: Integer -> (Int, Integer, Integer)
summary x = (popCount (abs x), x `mod` 1000000007, x `rem` (2 ^ 127 - 1))

main :: IO ()
main = do
  let kept = map number [1, 3, 4, 7, 8, 9, 17, 47, 50, 2047, 2050, 9000, 40000]
  mapM_ (\x -> print (map summary [x + 1, x + x, 1 - x, x * 987654321, (x + x) - x - x])) kept
  let pairs = zip kept (tail kept)
  mapM_ (\(x, y) -> print (map summary [y + x, x - y, x * y, y `div` negate x, y `mod` x])) (take 10 pairs)
  print [(2 ^ 100 + 12345) `quotRem` d | d <- [3, -7, 2 ^ 36 - 1, 2 ^ 62 + 1, 2 ^ 64 - 1 :: Integer]]
  print (map summary kept)
