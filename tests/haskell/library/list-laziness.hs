-- How much of its result each list function gives before it touches an undefined part of its input.
import Control.Exception
import Data.Either
import Data.Foldable
import Data.List
import Data.Maybe

-- Prints as much of the value as is defined.
partial :: Show a => String -> a -> IO ()
partial name value = putStr (name ++ " ") >> go (show value)
  where
    go text = try (evaluate (force text)) >>= either stop continue
    force text = case text of
      c : _ -> c `seq` text
      [] -> text
    stop (ErrorCall _) = putStrLn "_|_"
    continue [] = putStrLn ""
    continue (c : rest) = putChar c >> go rest

hole :: a
hole = errorWithoutStackTrace "hole"

main :: IO ()
main = do
  let xs = 1 : 2 : 3 : hole :: [Int]
      none = hole :: [Int]
  partial "take" (take 3 xs, take 0 none, length (take 1 (drop 2 xs)))
  partial "splitAt" (fst (splitAt 3 xs), fst (splitAt 0 none), splitAt 1 none `seq` ())
  partial "init" (init xs)
  partial "span" (fst (span (< 3) xs), span (< 9) xs)
  partial "scanl" (take 1 (scanl (+) 0 none), scanl (+) 0 xs)
  partial "scanl'" (length (take 1 (scanl' (+) 0 none)), length (scanl' (\_ _ -> hole) 0 [1]))
  partial "scanr" (scanr const 0 xs)
  partial "scanr1" (scanr1 const xs)
  partial "foldr1" (foldr1 const xs, foldr1 const (1 : none))
  partial "foldl" (foldl (\_ x -> x) hole [1, 2], foldl' (\_ x -> x) hole [1, 2])
  partial "foldl' of Maybe" (foldl' (\_ x -> x) hole (Just 1), foldr' const hole [1, 2])
  partial "iterate" (length (take 3 (iterate hole 1)), length (take 1 (iterate' hole 1)))
  partial "zip" (zip "" none, zip "abc" xs, zip xs "abc")
  partial "zip3" (zip3 "" none none, zip3 "a" "" none, zipWith3 (,,) "a" none "")
  partial "unzip" (fst (unzip ((1, 2) : hole)))
  partial "lines" (lines ("ab\ncd" ++ hole))
  partial "lines, first cell" (length (take 1 (lines ('a' : hole))))
  partial "words" (words ("ab cd" ++ hole))
  partial "unlines" (unlines ("ab" : hole))
  partial "unwords" (unwords ("ab" : "cd" : hole))
  partial "intersperse" (intersperse 0 xs)
  partial "intercalate" (intercalate "," ("ab" : "cd" : hole))
  partial "transpose" (map (take 2) (transpose ("ab" : "cd" : hole)))
  partial "transpose rows" (transpose [xs, xs])
  partial "subsequences" (subsequences xs)
  partial "permutations" (map (take 3) (permutations xs))
  partial "dropWhileEnd" (dropWhileEnd (== 3) xs)
  partial "group" (group xs)
  partial "inits" (inits xs)
  partial "tails" (length (take 4 (tails xs)), length (take 5 (tails xs)))
  partial "prefixes" (isPrefixOf [] none, isPrefixOf [1, 3] xs, isInfixOf [2, 3] xs, isInfixOf [] none)
  partial "suffixes" (isSuffixOf xs [1], isSuffixOf [] none)
  partial "subsequence" (isSubsequenceOf [1, 3] xs, isSubsequenceOf [] none)
  partial "partition" (partition odd xs)
  partial "partitionEithers" (partitionEithers (Left 1 : Right 'a' : Left 2 : hole))
  partial "findIndices" (findIndices odd xs)
  partial "nub" (nub xs)
  partial "delete" (delete 2 xs)
  partial "difference" (xs \\ [1])
  partial "union" (union [1] xs)
  partial "intersect" (intersect [] none, intersect xs [], intersect xs [1, 3])
  partial "insert" (insert 2 xs)
  partial "sort" (length (sort [hole :: Int]), length (sortOn (const (hole :: Int)) "a"))
  partial "mapAccumL" (snd (mapAccumL (\s x -> (s + x, s)) 0 xs))
  partial "mapAccumR" (snd (mapAccumR (\_ x -> (x, x)) 0 xs))
  partial "maximumBy" (maximumBy (\_ _ -> LT) [1, 2], maximumBy (\_ _ -> LT) [hole, 2])
  partial "maximumBy, loser" (maximumBy (\_ _ -> GT) [1, hole])
  partial "generic" (genericTake 3 xs, genericTake 0 none, fst (genericSplitAt 3 xs))
  partial "searches" (elem 2 xs, any even xs, all odd xs, find even xs, lookup 2 (zip xs "abc"), listToMaybe xs)
  partial "mapMaybe" (mapMaybe Just xs)
  partial "compare" (xs == [1, 3], compare xs [2], [] < xs)
  partial "uncurry" (uncurry (\_ _ -> 1) hole)
  partial "show" ("a\1234" ++ hole)
  partial "index" (none !! (-1))
