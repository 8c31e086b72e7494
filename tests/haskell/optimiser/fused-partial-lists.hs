-- Fused transformers look at no more of a partial list than the plain ones do.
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

pipelines :: [[Int] -> [Int]]
pipelines =
  [ \xs -> map (+ 1) (filter odd xs)
  , \xs -> map (const 7) (map (+ 1) xs)
  , \xs -> take 0 (map (+ 1) xs)
  , \xs -> take 2 (map (+ 1) xs)
  , \xs -> map negate (take 1 (filter (const True) xs))
  , \xs -> takeWhile (< 3) (map (+ 1) xs)
  , \xs -> take 3 (map (* 2) xs ++ undefined)
  , \xs -> filter even (0 : map (+ 1) xs ++ [8, undefined])
  , \xs -> [x * y | x <- take 2 xs, y <- map (+ 1) xs]
  , \xs -> take 3 (concatMap (\x -> [x, 0]) xs)
  , \xs -> foldr (\x rest -> take 1 rest ++ x : take 1 rest) [] (map (+ 1) xs)
  , \xs -> map (+ 1) (case xs of [] -> [1 .. 3]; x : rest -> x : filter even rest)
  ]

main :: IO ()
main = forM_ pipelines $ \f -> mapM_ (probe . f) [[], undefined, [1, 2, 3], 1 : 2 : undefined, [undefined, 2]]
