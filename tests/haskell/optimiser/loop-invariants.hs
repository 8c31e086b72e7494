-- What is shared between the calls of a function still follows the variables that it depends on.
import Control.Exception
import Control.Monad
import Data.IORef

collatz :: Int -> Int
collatz n = if n <= 1 then 0 else 1 + collatz (if even n then n `div` 2 else 3 * n + 1)

divisors :: Int -> [Int]
divisors n = go 1 where go k | k > n = [] | n `mod` k == 0 = k : go (k + 1) | otherwise = go (k + 1)

{-# NOINLINE nested #-}
nested :: Int -> [Int]
nested n =
  [collatz n + collatz a * 100 + collatz (a + b) * 10000 + collatz 27 | a <- [1 .. 3], b <- [1 .. 3], _ <- "xy"]

{-# NOINLINE curried #-}
curried :: Int -> Int -> Int -> Int
curried a = \b -> let inner c = length (divisors a) * c + last (divisors (a * b)) in \c -> sum (map inner [1 .. c])

{-# NOINLINE throughFields #-}
throughFields :: Either Int (Int, Int) -> [Int] -> [Int]
throughFields choice = map (\k -> case choice of
  Left a -> k + collatz a
  Right (a, b) -> case divisors (a + b) of
    _ : d : _ -> k * collatz d
    _ -> k)

{-# NOINLINE recursive #-}
recursive :: Int -> Int -> [Int]
recursive 0 _ = []
recursive depth n = concatMap (\k -> collatz n + k : recursive (depth - 1) (n + collatz depth + 1)) [0, 1]

{-# NOINLINE cyclic #-}
cyclic :: Int -> [Int]
cyclic n = [let ring = divisors n ++ ring in ring !! k | k <- [0 .. 7]]

{-# NOINLINE unneeded #-}
unneeded :: Int -> [Int] -> [Int]
unneeded n = map (\k -> if k > 2 then collatz (100 `div` n) else k)

main :: IO ()
main = do
  print (map (sum . nested) [3, 7, 3])
  print [map (f b) [1, 3] | f <- map curried [6, 7], b <- [1, 2]]
  print (map (`throughFields` [1, 2, 3]) [Left 7, Right (4, 5), Left 9, Right (1, 0), Right (20, 15)])
  print (recursive 3 5, map cyclic [4, 6])
  forM_ [(0, [1, 2]), (0, [1, 3]), (4, [3, 4]), (0, [4, 4])] $ \(n, ks) ->
    try (evaluate (sum (unneeded n ks))) >>= \outcome -> print (outcome :: Either ArithException Int)
  cell <- newIORef 7
  replicateM_ 3 $ do
    n <- readIORef cell
    forM_ [1 .. 3] (\k -> modifyIORef cell (+ (k + collatz n)))
    readIORef cell >>= print
