-- A named value is worked out once, however the loops, streams and actions that use it are rearranged.
import Control.Exception
import Control.Monad
import Data.Array
import Data.IORef
import Data.List
import System.IO.Unsafe

{-# NOINLINE counter #-}
counter :: IORef Int
counter = unsafePerformIO (newIORef 0)

{-# NOINLINE tick #-}
tick :: a -> a
tick x = unsafePerformIO (modifyIORef' counter (+ 1) >> return x)

{-# NOINLINE thrice #-}
thrice :: (Int -> Int) -> Int
thrice f = f 1 + f 2 + f 3

{-# NOINLINE repeatedly #-}
repeatedly :: IO () -> IO ()
repeatedly action = action >> action >> action

pureCases :: [Int -> Int]
pureCases =
  [ \n -> let t = tick n in sum [t + i | i <- [1 .. n]]
  , \n -> let t = tick n in foldl (\a _ -> a + t) 0 ([1 .. n] ++ [1 .. n])
  , \n -> let t = tick n in foldl' (\a _ -> a + t) 0 [n, n, n]
  , \n -> let xs = map tick [1 .. n] in sum [x * y | x <- [1 .. n], y <- xs]
  , \n -> let xs = map tick [1 .. n] in thrice (\k -> foldl (+) k xs)
  , \n -> thrice (\k -> k + n) + thrice (foldl' (+) `flip` map tick [1 .. n])
  , \n -> thrice (foldr (\x k -> let t = tick x in \a -> k (a + t)) id [1 .. n])
  , \n -> thrice (foldr (\x k -> k . (+ x)) id (take 3 (map tick [1 .. n])))
  , \n -> thrice (foldl (\k x -> k . (+ x)) id (zipWith (+) (map tick [1 .. n]) [1 ..]))
  , \n -> thrice (let t = tick n in if n > 2 then (+ t) else (* t))
  , \n -> thrice (if tick n > 2 then (+ 1) else (* 2))
  , \n -> thrice (if n > 9 then foldl (+) `flip` [1 .. n] else let t = tick n in (+ t))
  , \n -> sum (replicate n (tick n))
  , \n -> sum (take n (iterate (+ tick n) 0))
  , \n -> sum (zipWith (+) [1 .. n] (repeat (tick n)))
  , \n -> foldr (\x r -> r + r + x) (tick n) (take n (filter (odd . tick) [1 ..]))
  , \n -> let t = tick n; go 0 = t; go k = go (k - 1) + go (k - 1) in go n
  , \n -> let t = tick n; go 0 = t; go k = go (k - 1) in go n + go (n + 1)
  , \n -> let t = tick n; go 0 = t; go k = go (k - 1) in thrice go
  , \n -> let t = tick n; f _ = foldl (\a x -> a + x + t) in f 'a' 0 [1 .. n] + f 'b' 1 [2 .. n]
  , \n -> let (a, b) = tick (n, n + 1) in thrice (\k -> if odd k then a else b)
  , \n -> let t = tick n in sum (listArray (1, n) (map (+ t) [1 ..]))
  , \n -> let t = tick n in length (concatMap (\_ -> take t [n ..]) "abc")
  , \n -> let back = map tick [1 .. n] in sum (concatMap (\k -> [k] ++ back) [1 .. n])
  ]

actions :: [Int -> IO ()]
actions =
  [ \n -> let t = tick n in forM_ [1 .. n] (\i -> evaluate (t + i))
  , \n -> let t = tick n in replicateM_ n (evaluate t)
  , \n -> let t = tick n in repeatedly (void (evaluate t))
  ]

counted :: IO a -> IO (a, Int)
counted action = writeIORef counter 0 >> action >>= \x -> fmap ((,) x) (readIORef counter)

main :: IO ()
main = do
  mapM_ (\f -> counted (evaluate (f 5)) >>= print) pureCases
  mapM_ (\f -> counted (f 5) >>= print . snd) actions
