-- Fused folds are as lazy in their start, their elements and their tails as the plain ones.
import Control.Exception
import Control.Monad
import Data.Array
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

consumers :: [[Int] -> Int]
consumers =
  [ \xs -> length (map (+ 1) xs)
  , \xs -> foldl (\_ x -> x) undefined (map (+ 1) xs)
  , \xs -> foldl' (\_ x -> x) undefined (map (+ 1) xs)
  , \xs -> foldl' (\_ x -> x) 0 (map (+ 1) xs)
  , \xs -> foldl const 5 (take 2 xs)
  , \xs -> foldr const 0 (map (+ 1) xs)
  , \xs -> foldr (\_ rest -> rest + rest) 1 (take 2 xs)
  , \xs -> foldr (\x next total -> next (total + x) * 2) id (takeWhile (< 3) xs) 0
  , \xs -> fromEnum (any even (map (+ 1) xs))
  , \xs -> fromEnum (null (filter odd xs ++ [1]))
  , \xs -> maybe 0 sum (mapM (\x -> if x < 3 then Just x else Nothing) (map (+ 1) xs))
  , \xs -> listArray (0, 1 :: Int) (map (+ 1) xs) ! 1
  , \xs -> length (listArray (1, 0 :: Int) (map (+ 1) xs))
  , \xs -> accumArray (+) 0 (False, True) [(odd x, x) | x <- take 2 xs] ! True
  ]

main :: IO ()
main = forM_ consumers $ \f ->
  probe (map f [[], undefined, [1, 2, 3], 1 : 2 : undefined, [undefined, 2], [1, undefined]])
