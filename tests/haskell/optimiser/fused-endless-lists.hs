-- Endless producers are cut off by fused consumers, and are no stricter for it.
import Control.Exception
import Control.Monad
import Data.List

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

producers :: [Int -> [Int]]
producers =
  [ \n -> take n (iterate (* 3) 1)
  , \n -> map (const 1) (take n (iterate undefined undefined))
  , \n -> take n (iterate (const 2) undefined)
  , \n -> take n (filter (< 3) [0 ..])
  , \n -> map (+ 1) (replicate n undefined ++ [n ..])
  , \n -> takeWhile (< n) (map fromInteger [-2, 0 ..])
  , \n -> take n [x * y | x <- [1 ..], y <- [x ..]]
  , \n -> take 5 (take n [1 ..] ++ take maxBound (cycle [8, 9]))
  , \n -> maybe [] (: []) (find (> n) [x * x | x <- [0 ..]])
  , \n -> let xs = 1 : map (* 2) (take n xs) in xs
  , \n -> take n (map fromEnum ("é€" ++ ['x' ..]))
  ]

main :: IO ()
main = forM_ producers $ \f -> mapM_ (probe . f) [minBound, 0, 1, 3]
