{-# LANGUAGE BangPatterns #-}
-- A large live heap: a search tree that grows to a million random keys, and is then summed.
import Data.Bits (shiftR)

data Tree = Tip | Bin !Tree !Int !Tree

insert :: Int -> Tree -> Tree
insert key Tip = Bin Tip key Tip
insert key whole@(Bin left here right)
  | key < here = Bin (insert key left) here right
  | key > here = Bin left here (insert key right)
  | otherwise = whole

fill :: Int -> Int -> Tree -> Tree
fill 0 !_ !tree = tree
fill n seed tree = fill (n - 1) seed' (insert (seed' `shiftR` 33) tree)
  where
    seed' :: Int
    seed' = seed * 6364136223846793005 + 1442695040888963407

total :: Tree -> Int
total Tip = 0
total (Bin left key right) = total left + total right + key

main :: IO ()
main = putStrLn ("Int# " ++ show (total (fill 1000000 1 Tip)) ++ "#")
