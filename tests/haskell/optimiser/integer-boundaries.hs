-- Arithmetic on numbers near 0, 2^63, 2^64 and 2^128, whose results are small whenever they can be.
checksum :: [Integer] -> Int
checksum = foldl (\hash x -> hash * 1000003 + fromInteger (x `rem` 2305843009213693951)) 0

edges :: [Integer]
edges = [sign * (centre + offset) | centre <- [1, 2 ^ 63, 2 ^ 64, 2 ^ 128], offset <- [-1, 0, 1], sign <- [1, -1]]

others :: [Integer]
others = [1, -1, 2 ^ 63 - 1, -2 ^ 63, 2 ^ 64, -2 ^ 128]

isCanonical :: Integer -> Bool
isCanonical x = x > 9223372036854775807 || x < -9223372036854775808 || x == toInteger (fromInteger x :: Int)

main :: IO ()
main = do
  let report xs = print (checksum xs, all isCanonical xs)
  mapM_ (\f -> report [f a b | a <- edges, b <- others]) [(+), (-), (*), max]
  mapM_ (\f -> report [f a b | a <- edges, b <- others]) [quot, rem, div, mod]
  mapM_ (\f -> report (map f edges))
    [negate, abs, signum, (`div` 2), (`rem` 10), (`quot` (-1)), (* 0), (^ 2), (^ 3)]
  print [(-1) ^ a :: Int | a <- [0, 2 ^ 63 - 1, 2 ^ 63, 2 ^ 64 + 1 :: Integer]]
  print (checksum [gcd a b | a <- take 12 (drop 6 edges), b <- [6, -2 ^ 63, 2 ^ 64]])
  print [3037000499 ^ 2, 3037000500 ^ 2, (-2) ^ 63, 2097152 ^ 3, (-2097152) ^ 3 :: Integer]
