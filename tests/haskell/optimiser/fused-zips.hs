-- A fused zip looks at its left list first, and stops at the shorter one.
import Control.Exception
import Control.Monad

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

zips :: [Int -> [Int] -> [Int]]
zips =
  [ \n ys -> zipWith (+) [1 .. n] ys
  , \n ys -> zipWith (+) ys [1 .. n]
  , \n ys -> zipWith const (replicate n 4) (map (+ 1) ys)
  , \n ys -> map fst (zip (take n (iterate (* 2) 1)) ys)
  , \n ys -> take n (zipWith (\_ y -> y) [0 :: Integer ..] ys)
  , \n ys -> zipWith (*) (zipWith (+) [1 .. n] ys) ys
  , \n ys -> zipWith (-) ([1 .. n] ++ undefined) (take 2 ys)
  , \n ys -> [length (zip (filter even [1 .. 2 * n]) ys)]
  ]

main :: IO ()
main = forM_ zips $ \f -> sequence_ [probe (f n ys) | n <- [0, 2], ys <- [[], undefined, 5 : 6 : undefined, [7 ..]]]
