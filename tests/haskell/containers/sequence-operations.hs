-- Every function of Data.Sequence, on seeded sequences of many lengths and shapes. An argument scales the work up.
import Control.Applicative
import Control.DeepSeq
import Control.Monad (mplus)
import Control.Monad.Zip
import Data.Array (listArray)
import Data.Foldable
import Data.Functor.Classes
import Data.Functor.Identity
import Data.Semigroup (stimes)
import Data.Sequence (Seq, ViewL (..), ViewR (..), (<|), (><), (|>))
import qualified Data.Sequence as S
import Data.Traversable (mapAccumL, mapAccumR)
import System.Environment (getArgs)

next :: Int -> Int
next seed = (seed * 1103515245 + 12345) `mod` 2147483648

pick :: Int -> Int -> Int
pick range seed = seed `div` 256 `mod` range

-- A sequence of the given length, built in one of several ways.
shaped :: Int -> Int -> Seq Int
shaped 0 _ = S.empty
shaped n seed = case pick 7 seed of
  0 -> S.fromList (take n (map (pick 50) (iterate next seed)))
  1 -> S.fromFunction n (\i -> (i * 7 + seed) `mod` 50)
  2 -> foldl' (|>) (shaped half one) [1 .. n - half]
  3 -> foldr (<|) (shaped half one) [1 .. n - half]
  4 -> S.drop 2 (S.take (n + 2) (S.fromList [1 .. n + 9]))
  _ -> let cut = pick n one in shaped cut (next one) >< shaped (n - cut) (next (next one))
  where
    one = next seed
    half = n `div` 2

class Digest a where digest :: a -> Int
instance Digest Int where digest = id
instance Digest Bool where digest = fromEnum
instance Digest a => Digest [a] where digest = foldl' (\total x -> (total * 31 + digest x + 1) `rem` 1000003) 7
instance Digest a => Digest (Maybe a) where digest = digest . toList
instance (Digest a, Digest b) => Digest (a, b) where digest (a, b) = digest a * 17 + digest b

-- Indexing checks the sizes that are stored in the tree.
instance Digest a => Digest (Seq a) where
  digest s = digest (toList s) + digest [S.index s i | i <- [0, 3 .. length s - 1]] + length s

fromLeft, fromRight :: Seq a -> [a]
fromLeft s = case S.viewl s of { EmptyL -> []; x :< rest -> x : fromLeft rest }
fromRight s = case S.viewr s of { EmptyR -> []; rest :> x -> x : fromRight rest }

edit :: Seq Int -> Int -> Seq Int
edit s seed = case pick 9 seed of
  0 -> S.insertAt at seed s
  1 -> S.insertAt at 1 (S.insertAt at 2 s)
  2 -> S.deleteAt at s
  3 -> S.deleteAt at (S.deleteAt at s)
  4 -> let (front, back) = S.splitAt at s in back >< front
  5 -> S.reverse s
  6 -> S.drop 1 s |> at
  7 -> at <| S.take (length s - 1) s
  _ -> S.adjust' (+ 1) at s
  where
    at = pick (length s + 1) (next seed)

main :: IO ()
main = do
  arguments <- getArgs
  let lengths = case arguments of
        [scale] -> concat (replicate 4 [0 .. 60]) ++ [61, 64 .. read scale]
        _ -> [0, 1, 2, 3, 5, 9, 14, 33, 70]
      samples = zipWith shaped lengths (iterate (next . next) 2024)
      check :: Digest r => String -> (Seq Int -> r) -> IO ()
      check name f = putStrLn (name ++ " " ++ show (digest (map f samples)))
      places s = if null arguments then [-1, 1 + length s `div` 3, length s - 1, length s] else [-1 .. length s + 1]
      everywhere name f = check name (\s -> map (`f` s) (places s))
      paired name f = check name (\s -> [f s (shaped n (length s + n)) | n <- [0, 1, length s + 4]])
      small = (< 40) . (`mod` 43)
      few s = S.take (if null arguments then 10 else 100) s
  check "views" (\s -> (fromLeft s, fromRight s))
  check "ends" (\s -> (1 <| 2 <| (s |> 3 |> 4), (S.null s, S.length s)))
  paired "append" (\s t -> (s >< t, t <> s))
  everywhere "lookup" (\i s -> (S.lookup i s, s S.!? i))
  everywhere "adjust" (\i s -> S.adjust (+ 1) i (S.adjust' (* 2) (i - 1) (S.update (i + 1) 99 s)))
  everywhere "take and drop" (\i s -> (S.take i s, S.drop i s))
  everywhere "splitAt" (\i s -> let (a, b) = S.splitAt i s in (fromRight a, fromLeft b))
  everywhere "insertAt" (\i -> S.insertAt i 77)
  everywhere "deleteAt" S.deleteAt
  check "edits" (\s -> foldl' edit s (take (if null arguments then 40 else 3000) (iterate next (length s))))
  check "emptying" (\s -> map sum (scanl (\t n -> S.deleteAt (pick n (next n)) t) s (reverse [1 .. length s])))
  check "replicate" (\s -> (S.replicate (length s) (3 :: Int), (4 :: Int) <$ s))
  check "replicateA" (\s -> (S.replicateA (length s) ([length s], True), S.replicateM (min 3 (length s)) [False, True]))
  check "cycleTaking" (\s -> [S.cycleTaking n (0 <| few s) | n <- [-1, 0, 1, length s, 61]])
  check "stimes" (\s -> [stimes n (few s) | n <- [-1, 0, 1, 6 :: Int]])
  check "iterateN" (\s -> S.iterateN (length s) (+ 3) (1 :: Int))
  check "unfoldr" (\s -> S.unfoldr (\n -> if n == 0 then Nothing else Just (n, n - 1)) (length s))
  check "unfoldl" (\s -> S.unfoldl (\n -> if n == 0 then Nothing else Just (n - 1, n)) (length s))
  check "fromArray" (\s -> S.fromArray (listArray (3, length s + 2) (toList s)))
  check "scans" (\s -> [S.scanl (-) 1 s, S.scanr (-) 1 s, S.scanl1 (-) (5 <| s), S.scanr1 (-) (s |> 5)])
  check "tails and inits" (\s -> (fmap sum (S.tails s), fmap sum (S.inits s)))
  check "chunksOf" (\s -> [S.chunksOf n s | n <- [1, 4, maxBound]])
  check "whiles" (\s -> [f small s | f <- [S.takeWhileL, S.takeWhileR, S.dropWhileL, S.dropWhileR, S.filter]])
  check "spans" (\s -> [f small s | f <- [S.spanl, S.spanr, S.breakl . (not .), S.breakr . (not .), S.partition]])
  check "elemIndex" (\s -> ([S.elemIndexL 4 s, S.elemIndexR 4 s], [S.elemIndicesL 4 s, S.elemIndicesR 4 s]))
  check "findIndex" (\s -> ([S.findIndexL odd s, S.findIndexR odd s], [S.findIndicesL odd s, S.findIndicesR odd s]))
  check "sort" (\s -> [S.sort s, S.sortBy (\a b -> compare (odd a) (odd b)) s, S.sortOn (`mod` 5) s])
  check "unstableSort" (\s -> [S.unstableSort s, S.unstableSortBy (flip compare) s, S.unstableSortOn negate s])
  check "folds" (\s -> [f (-) 1 s | f <- [foldl, foldl', foldr, foldr']] ++ [f (-) (s |> 2) | f <- [foldl1, foldr1]])
  check "summaries" (\s -> ([f (s |> 9) | f <- [sum, product, maximum, minimum]], (foldMap (: []) s, 7 `elem` s)))
  check "foldlWithIndex" (S.foldlWithIndex (\total i x -> i * x - total) 0)
  check "foldrWithIndex" (S.foldrWithIndex (\i x total -> i * x - total) 0)
  check "foldMapWithIndex" (S.foldMapWithIndex (\i x -> [i, x]))
  check "maps" (\s -> [fmap (* 3) s, S.mapWithIndex (-) s, S.reverse s, S.intersperse 0 s, force s])
  check "traverse" (\s -> (traverse (\x -> ([x], x + 1)) s, S.traverseWithIndex (\i x -> ([i], x + i)) s))
  check "mapAccum" (\s -> [f (\total x -> (total + x, total)) 0 s | f <- [mapAccumL, mapAccumR]])
  paired "zip" (\s t -> (S.zip s t, S.zipWith (-) t s))
  paired "zip3" (\s t -> (fmap (\(a, b, c) -> a - b * c) (S.zip3 s t s), S.zipWith3 (\a b c -> a * b - c) t s t))
  paired "zip4" (\s t -> S.zipWith4 (\a b c (d, e, f, g) -> [a - b, c - d, e * f - g]) s t s (S.zip4 t s s t))
  check "unzip" (\s -> (S.unzip (fmap (`divMod` 7) s), S.unzipWith (`divMod` 5) s))
  paired "applicative" (\s t -> [liftA2 (-) (few s) (few t), fmap (*) (S.take 2 t) <*> s])
  paired "sequencing" (\s t -> [S.take 3 s *> few t, few s <* S.take 3 t, S.take 2 t >> few s])
  check "monad" (\s -> (s >>= \x -> S.replicate (x `mod` 3) x, (s <|> empty) `mplus` pure 1))
  paired "comparison" (\s t -> [s == t, s < t, s == S.fromList (toList s), s <= s |> 1, S.viewl s < S.viewl t])
  let s = S.fromList [1, -2, 3 :: Int]
  print (s, Just s, S.viewl s, Just (S.viewr s), S.viewl (S.drop 3 s), S.fromList "ab")
  print (read " ( fromList [1, 2] ) " :: Seq Int, read "1 :< fromList []" :: ViewL Int, read "EmptyR" :: ViewR Int)
  print (readsPrec 11 "fromList [1]" :: [(Seq Int, String)], read "[fromList \"a\"]" :: [Seq Char])
  print (fmap negate (S.viewl s), toList (S.viewr s), length (S.viewl s), runIdentity (traverse pure (S.viewr s)))
  print (foldl1 (-) (S.viewl s), foldr1 (-) (S.viewr s), foldl (-) 0 (S.viewr s), mconcat [s, mempty, s])
  print (eq1 s s, liftEq (<) s (fmap succ s), compare1 s (S.take 2 s), showsPrec1 11 s "", munzip (mzip s (S.drop 1 s)))
  print [readsPrec1 precedence "fromList [1] x" :: [(Seq Int, String)] | precedence <- [10, 11]]
