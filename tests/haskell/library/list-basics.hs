-- The list functions of the Prelude, on ordinary and edge inputs.
import Data.List

samples :: [[Int]]
samples = [[], [7], [3, 1], [3, 1, 4, 1, 5, 9, 2, 6]]

each :: Show a => String -> ([Int] -> a) -> IO ()
each name f = putStrLn (name ++ " " ++ show (map f samples))

inhabited :: Show a => String -> ([Int] -> a) -> IO ()
inhabited name f = putStrLn (name ++ " " ++ show (map f (tail samples)))

main :: IO ()
main = do
  each "map" (map (* 2))
  each "++" (\xs -> xs ++ reverse xs)
  each "filter" (filter odd)
  each "null, length" (\xs -> (null xs, length xs))
  inhabited "ends" (\xs -> (head xs, last xs, init xs, tail xs, xs !! 0, xs !! (length xs - 1)))
  each "folds" (\xs -> (foldl (-) 100 xs, foldl' (-) 100 xs, foldr (-) 100 xs, sum xs, product xs))
  inhabited "folds of one" (\xs -> (foldl1 (-) xs, foldl1' (-) xs, foldr1 (-) xs, maximum xs, minimum xs))
  each "tests" (\xs -> (and (map odd xs), or (map even xs), any (> 8) xs, all (< 8) xs, 1 `elem` xs, 1 `notElem` xs))
  each "concat" (\xs -> (concat [xs, [], xs], concatMap show xs))
  each "scanl" (\xs -> (scanl (-) 0 xs, scanl' (-) 0 xs, scanl1 (-) xs))
  each "scanr" (\xs -> (scanr (-) 0 xs, scanr1 (-) xs))
  inhabited "cycle" (take 5 . cycle)
  mapM_ (\n -> each ("at " ++ show n) (\xs -> (take n xs, drop n xs, splitAt n xs))) [minBound, -1, 0, 1, 2, maxBound]
  each "while" (\xs -> (takeWhile odd xs, dropWhile odd xs, span odd xs, break (> 4) xs, dropWhileEnd even xs))
  each "lookup" (\xs -> lookup 1 (zip xs "abcdefgh"))
  each "zip" (\xs -> (zip xs "ab", zip3 xs "abc" [False ..], zipWith (+) xs (drop 1 xs), zipWith3 (,,) xs xs "a"))
  each "unzip" (\xs -> (unzip (zip xs "abc"), unzip3 (zip3 xs "abc" xs)))
  print (take 4 (iterate (* 2) 1), take 4 (iterate' (* 2) 1), take 2 (repeat 'x'), map (`replicate` 'x') [-1, 0, 3])
  print (map lines ["", "\n", "a", "a\n", "a\n\nb", "\n\na\r\n"])
  print (map words ["", "  ", "a", " a  bc\td\n", "a\160b\x2003\&c\x2028\&d"])
  print (map unlines [[], [""], ["a", "b"]], map unwords [[], [""], ["", ""], ["a", "bc", "d"]])
  print (until (> 100) (* 2) 1, 1 `asTypeOf` (2 :: Double), succ $! 1)
