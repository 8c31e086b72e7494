{-# LANGUAGE BangPatterns #-}
-- Deep recursion: a strict right fold over five million elements, several times.
import Prelude hiding (foldr)

upto :: Int -> Int -> [Int]
upto a b = if a > b then [] else a : upto (a + 1) b

foldr :: (a -> b -> b) -> b -> [a] -> b
foldr f z (x : rest) = f x (foldr f z rest)
foldr _ z [] = z

rounds :: Int -> Int -> Int
rounds 0 !total = total
rounds n !total = rounds (n - 1) (foldr (-) total (upto n 5000000))

main :: IO ()
main = putStrLn ("Int# " ++ show (rounds 6 0) ++ "#")
