-- What Data.List adds to the Prelude, with the order in which it passes arguments to a relation.
import Data.List
import Data.Ord

main :: IO ()
main = do
  print (uncons "", uncons "ab", singleton 'a')
  print (map (intersperse ',') ["", "a", "abc"], map (intercalate ", ") [[], [""], ["a"], ["a", "", "bc"]])
  print (map transpose [[], [""], ["abc", "de", "", "fghi"], ["", "ab"]])
  print (map subsequences ["", "a", "abcd"])
  print (map permutations ["", "a", "ab", "abc", "abcd"])
  print (permutations "abcde" !! 77, map (take 5) (take 8 (permutations [1 ..])))
  print (mapAccumL (\s x -> (s + x, s * x)) 1 [1, 2, 3], mapAccumR (\s x -> (s + x, s * x)) 1 [1, 2, 3])
  print (unfoldr (\n -> if n > 3 then Nothing else Just (n * n, n + 1)) 1)
  print (group "Mississippi", group "", groupBy (<) [1, 2, 3, 2, 0, 0, 3, 1], inits "abc", tails "abc", inits "")
  let texts = ["", "a", "ab", "ba", "aab", "acb"]
  mapM_ (\test -> print [[b | b <- texts, test a b] | a <- texts]) [isPrefixOf, isSuffixOf, isInfixOf, isSubsequenceOf]
  print [stripPrefix "a" text | text <- texts]
  print (find even [1, 3], find even [1, 2, 4], partition even [1 .. 7])
  print (elemIndex 'a' "banana", elemIndex 'x' "", elemIndices 'a' "banana")
  print (findIndex (> 'b') "banana", findIndices (> 'a') "banana")
  print (nub "banana", delete 'a' "banana", delete 'x' "ab", "banana" \\ "anx")
  print ("dog" `union` "cowcow", "aab" `union` "", "mississippi" `intersect` "sp", "" `intersect` "a")
  let xs = [3, 1, 4, 1, 5, 9, 2, 6]
  print (nubBy (<) xs, deleteBy (<) 4 xs, deleteFirstsBy (<) xs [4, 0], unionBy (<) [2, 7] xs, intersectBy (<) xs [3])
  print (map sort [[], [1], [2, 1], xs, [1 .. 9], [9, 8 .. 1]], sortBy (flip compare) xs, sortOn Down xs)
  let pairs = zip [n * n `mod` 7 | n <- [1 .. 20]] ['a' ..]
  print (map snd (sortBy (comparing fst) pairs), map snd (sortOn (negate . fst) pairs))
  print (maximumBy (comparing fst) pairs, minimumBy (comparing fst) pairs)
  print (sort [3, 0 / 0, 1, 2, 0 / 0, 0, 5, 4 :: Double], maximum [0 / 0, 1 :: Double], minimum [0 / 0, 1 :: Double])
  print (insert 3 [1, 2, 4], insert 9 [], insertBy (comparing fst) (1, 'x') [(0, 'a'), (1, 'b')])
  print (genericLength xs :: Double, genericIndex xs (2 :: Integer), genericReplicate (2 :: Integer) 'a')
  print [(genericTake n "abc", genericDrop n "abc", genericSplitAt n "abc") | n <- [-1, 0, 2, 2 ^ 70 :: Integer]]
  let (a, b, c, d, e, f, g) = ("ab", [1, 2, 3], "cd", [4, 5], "ef", [6, 7], "gh")
  print (zip4 a b c d, zip5 a b c d e, zip6 a b c d e f, zip7 a b c d e f g)
  print (zipWith4 (,,,) a b c "", zipWith5 (,,,,) a b c d "x")
  print (zipWith6 (,,,,,) a b c d e "x", zipWith7 (,,,,,,) a b c d e f "x")
  print (unzip4 (zip4 a b c d), unzip5 (zip5 a b c d e), unzip6 (zip6 a b c d e f), unzip7 (zip7 a b c d e f g))
