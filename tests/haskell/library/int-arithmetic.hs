-- Int: wrapping, the four divisions at the edges, powers, and showing.
import Control.Exception

edges :: [Int]
edges = [minBound, minBound + 1, -7, -1, 0, 2, 7, maxBound]

main :: IO ()
main = do
  print [(negate x, abs x, signum x, even x, odd x, toRational x) | x <- edges]
  sequence_ [print [(x + y, x - y, x * y, gcd x y) | y <- [-1, 0, 6]] | x <- edges]
  sequence_ [print [(quot x y, rem x y, div x y, mod x y) | y <- [minBound, -2, 1, 3]] | x <- edges]
  print [(quotRem x y, divMod x y, lcm x y, subtract x y) | x <- [-7, 0, 6 :: Int], y <- [-4, 3]]
  mapM_ attempt [f minBound (y :: Int) | f <- [quot, rem, div, mod], y <- [0, -1]]
  mapM_ attempt [snd (f minBound (y :: Int)) | f <- [quotRem, divMod], y <- [0, -1]]
  mapM_ attempt [fst (f minBound (-1 :: Int)) | f <- [quotRem, divMod]]
  print [3 ^ n :: Int | n <- [0, 1, 2, 7, 39, 40, 64 :: Int]]
  print ((undefined :: Int) ^ 0, lcm undefined (0 :: Int))
  attempt (2 ^ (-1) :: Int)
  print [showsPrec p x "" | p <- [6, 7], x <- [minBound, -10, -9, 0, 10 :: Int]]
  print (map fromInteger [2 ^ 63, 2 ^ 64 + 5, -2 ^ 63 - 1, -3 ^ 50] :: [Int])

attempt :: Show a => a -> IO ()
attempt x = (evaluate (length (show x)) >> print x) `catch` \e -> putStrLn ("! " ++ show (e :: SomeException))
