-- Integer: every operation on both sides of the border between small and big numbers.
import Control.Exception

edges :: [Integer]
edges = [-3 ^ 45, -2 ^ 63 - 1, -2 ^ 63, -1, 5, 2 ^ 32, 2 ^ 63 - 1, 2 ^ 63]

main :: IO ()
main = do
  print [(negate x, abs x, signum x, succ x, pred x, fromEnum x) | x <- 0 : edges]
  sequence_ [print (x + y, x - y, x * y, quotRem x y, divMod x y, gcd x y) | x <- edges, y <- edges]
  print (and [(quot x y, rem x y) == quotRem x y && (div x y, mod x y) == divMod x y | x <- edges, y <- edges])
  putStrLn [head (show (compare x y)) | x <- edges, y <- edges]
  sequence_ [putStrLn [if f x y then '1' else '0' | x <- edges, y <- edges] | f <- [(==), (/=), (<), (<=), (>), (>=)]]
  print (2 ^ 63 - 1 == (9223372036854775807 :: Integer), 2 ^ 70 - 2 ^ 70 == (0 :: Integer))
  mapM_ attempt [f x 0 | f <- [quot, rem, div, mod], x <- [1, 2 ^ 64 :: Integer]]
  attempt (divMod 1 (0 :: Integer) `seq` ())
  print (gcd 0 0, gcd (-2 ^ 63) 0, lcm (2 ^ 70) (-6), product [1 .. 30])
  print (Just (-2 ^ 64), Just (2 ^ 64), Just (-1))
  print 123456789012345678901234567890123456789012345678901234567890123
  print (read (show (7 ^ 200)) == 7 ^ 200)
  print ([2 ^ 63 - 2 .. 2 ^ 63 + 1], take 3 [1 - 2 ^ 63, -2 ^ 63 ..], [5, 3 .. -2], take 2 [1, 1 .. 1], [2, 2 .. 1])

attempt :: Show a => a -> IO ()
attempt x = (evaluate (length (show x)) >> print x) `catch` \e -> putStrLn ("! " ++ show (e :: SomeException))
