-- Strict fields are forced, and lazy ones and lazy patterns are not, in loops that lose their boxes.
import Control.Exception

-- Each element, with `?` for one that fails, and then `.` for the end, `!` for a failure or `~` for more.
probe :: Show a => [a] -> IO ()
probe = go (9 :: Int)
  where
    go 0 _ = putStrLn "~"
    go left list = attempt list (putStrLn "!") $ \cells -> case cells of
      [] -> putStrLn "."
      x : rest -> attempt x (putStr "? ") (\value -> putStr (show value ++ " ")) >> go (left - 1) rest

attempt :: a -> IO () -> (a -> IO ()) -> IO ()
attempt x failed use = try (evaluate x) >>= either (\(SomeException _) -> failed) use

data Mixed = Mixed !Int Int
data Holder = Holder !(Maybe Int) ![Int]
data Step = Done Int | More !Int Int

{-# NOINLINE walk #-}
walk :: Int -> Int -> Int -> Int
walk n a b = go n (Mixed a b)
  where
    go 0 (Mixed x _) = x
    go k (Mixed x y) = go (k - 1) (Mixed (x + 1) (y `div` 0))

{-# NOINLINE swapping #-}
swapping :: Int -> Int -> Int -> Int
swapping n a b = go n (Mixed a b)
  where
    go 0 (Mixed _ _) = 0
    go k (Mixed x y) = go (k - 1) (Mixed y x)

{-# NOINLINE stepping #-}
stepping :: Int -> Int -> Int -> Int
stepping n a b = go (More n b)
  where
    go (Done _) = n
    go (More 0 y) = go (Done y)
    go (More k y) = go (More (if k == 2 then a else k - 1) (y + 1))

{-# NOINLINE holding #-}
holding :: Int -> Int -> Int -> Int
holding n a b = length [h | k <- [1 .. n], let !h = Holder (if a > k then Just b else Nothing) [b]]

{-# NOINLINE lazily #-}
lazily :: Int -> Int -> Int -> Int
lazily n a b = go n (a `seq` (a, b))
  where
    go 0 _ = 0
    go k ~(x, y) = if k == 2 then y else go (k - 1) (y, x)

{-# NOINLINE counters #-}
counters :: Int -> Int -> Int -> Int
counters n a b = n `seq` length (go n a)
  where
    go 0 _ = []
    go k x = let Just y = if k > 1 then Just (x `quot` (k - 2)) else Nothing in (y, b `mod` k) : go (k - 1) (x + 1)

main :: IO ()
main = sequence_
  [ probe [f n a b | a <- [1, undefined], b <- [2, undefined]]
  | f <- [walk, swapping, stepping, holding, lazily, counters], n <- [0, 1, 3] ]
