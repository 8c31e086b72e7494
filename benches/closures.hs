{-# LANGUAGE BangPatterns #-}
-- Unknown calls and partial applications: a list of functions, composed and applied over and over.
import Prelude hiding (foldr, map)

affine :: Int -> Int -> Int -> Int
affine a b x = (a * x + b) `mod` 1048576

andThen :: (a -> b) -> (b -> c) -> a -> c
andThen f g x = g $! f x

upto :: Int -> Int -> [Int]
upto a b = if a > b then [] else a : upto (a + 1) b

map :: (a -> b) -> [a] -> [b]
map f (x : rest) = f x : map f rest
map _ [] = []

foldr :: (a -> b -> b) -> b -> [a] -> b
foldr f z (x : rest) = f x (foldr f z rest)
foldr _ z [] = z

rounds :: Int -> Int -> Int
rounds 0 !x = x
rounds n !x = rounds (n - 1) (composed $! composed x)
  where
    composed :: Int -> Int
    composed = foldr andThen id (map (affine n) (upto 1 50))

main :: IO ()
main = putStrLn ("Int# " ++ show (rounds 300000 1) ++ "#")
