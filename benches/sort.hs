{-# LANGUAGE BangPatterns #-}
-- Sorting: a lazy merge sort of half a million numbers, through a comparison that is passed in.

randoms :: Int -> Int -> [Int]
randoms 0 !_ = []
randoms n seed = let !seed' = (seed * 1103515245 + 12345) `mod` 2147483648 in seed' : randoms (n - 1) seed'

merge :: (a -> a -> Bool) -> [a] -> [a] -> [a]
merge before xs@(x : xs') ys@(y : ys')
  | before x y = x : merge before xs' ys
  | otherwise = y : merge before xs ys'
merge _ [] ys = ys
merge _ xs [] = xs

singletons :: [a] -> [[a]]
singletons (x : rest) = [x] : singletons rest
singletons [] = []

pairs :: (a -> a -> Bool) -> [[a]] -> [[a]]
pairs before (a : b : rest) = merge before a b : pairs before rest
pairs _ lists = lists

mergeAll :: (a -> a -> Bool) -> [[a]] -> [a]
mergeAll _ [] = []
mergeAll _ [only] = only
mergeAll before lists = mergeAll before (pairs before lists)

digest :: Int -> [Int] -> Int
digest !total (x : rest) = digest (total * 31 + x) rest
digest total [] = total

main :: IO ()
main = putStrLn ("Int# " ++ show (digest 0 (mergeAll (<=) (singletons (randoms 500000 42)))) ++ "#")
