-- The operations that store values, of both lazy and strict maps, on seeded maps.
import Data.List (foldl', sortOn, transpose)
import qualified Data.Map.Lazy as M
import qualified Data.Map.Strict as Strict

-- A key whose tag takes no part in comparisons, and so shows which of two equal keys was kept.
data Key = Key {number :: Int, tag :: Int}

instance Eq Key where
  a == b = number a == number b

instance Ord Key where
  compare a b = compare (number a) (number b)

randoms :: Int -> [Int]
randoms = map (`div` 65536) . drop 2 . iterate (\x -> (x * 1103515245 + 12345) `mod` 2147483648)

class Digest a where
  digest :: a -> Int

mix :: Int -> Int -> Int
mix a b = (a * 8191 + b + 1) `rem` 1000000007

instance Digest Int where digest = id
instance Digest Bool where digest = fromEnum
instance Digest Key where digest (Key a b) = mix a b
instance Digest a => Digest [a] where digest = foldl' (\total x -> mix total (digest x)) 7
instance Digest a => Digest (Maybe a) where digest = maybe 0 (mix 1 . digest)
instance (Digest a, Digest b) => Digest (a, b) where digest (a, b) = mix (digest a) (digest b)
instance (Digest a, Digest b, Digest c) => Digest (a, b, c) where digest (a, b, c) = digest (a, (b, c))

instance (Ord k, Digest k, Digest a) => Digest (M.Map k a) where
  digest m = if M.valid m then digest (M.toList m) else error "an invalid map"

two :: Key -> Int -> Int
two key x = digest key - x

three :: Key -> Int -> Int -> Int
three key x y = mix (two key x) y

some :: Int -> Maybe Int
some x = if x `mod` 3 == 0 then Nothing else Just (x + 1)

someTwo :: Key -> Int -> Maybe Int
someTwo key x = some (two key x)

someThree :: Key -> Int -> Int -> Maybe Int
someThree key x y = some (three key x y)

side :: Int -> Either Int Int
side x = if even x then Left x else Right (negate x)

halve :: Key -> Key
halve (Key a b) = Key (abs (a - 5) `div` 2) b

entries :: Int -> Int -> Int -> [(Key, Int)]
entries seed count range = take count [(Key (x `mod` range) (x `mod` 97), x `mod` 50) | x <- randoms seed]

results :: Int -> (Int, Int) -> [(String, Int)]
results seed (count, otherCount) =
  [ ("singleton", digest [f k i | f <- [M.singleton, Strict.singleton]])
  , ("fromSet", digest [f tag (M.keysSet a) | f <- [M.fromSet, Strict.fromSet]])
  , ("fromList", digest [f xs | f <- [M.fromList, Strict.fromList]])
  , ("fromList", digest [f (M.toList a ++ xs) | f <- [M.fromList, Strict.fromList]])
  , ("fromListWith", digest [f (-) xs | f <- [M.fromListWith, Strict.fromListWith]])
  , ("fromListWithKey", digest [f three xs | f <- [M.fromListWithKey, Strict.fromListWithKey]])
  , ("fromAscList", digest [f up | f <- [M.fromAscList, Strict.fromAscList]])
  , ("fromAscListWith", digest [f (-) up | f <- [M.fromAscListWith, Strict.fromAscListWith]])
  , ("fromAscListWithKey", digest [f three up | f <- [M.fromAscListWithKey, Strict.fromAscListWithKey]])
  , ("fromDistinctAscList", digest [f (M.toList a) | f <- [M.fromDistinctAscList, Strict.fromDistinctAscList]])
  , ("fromDescList", digest [f (reverse up) | f <- [M.fromDescList, Strict.fromDescList]])
  , ("fromDescListWith", digest [f (-) (reverse up) | f <- [M.fromDescListWith, Strict.fromDescListWith]])
  , ("fromDescListWithKey", digest [f three (reverse up) | f <- [M.fromDescListWithKey, Strict.fromDescListWithKey]])
  , ("fromDistinctDescList", digest [f (M.toDescList a) | f <- [M.fromDistinctDescList, Strict.fromDistinctDescList]])
  , ("insert", digest [f k i a | f <- [M.insert, Strict.insert]])
  , ("insertWith", digest [f (-) k i a | f <- [M.insertWith, Strict.insertWith]])
  , ("insertWithKey", digest [f three k i a | f <- [M.insertWithKey, Strict.insertWithKey]])
  , ("insertLookupWithKey", digest [f three k i a | f <- [M.insertLookupWithKey, Strict.insertLookupWithKey]])
  , ("adjust", digest [f negate k a | f <- [M.adjust, Strict.adjust]])
  , ("adjustWithKey", digest [f two k a | f <- [M.adjustWithKey, Strict.adjustWithKey]])
  , ("update", digest [f some k a | f <- [M.update, Strict.update]])
  , ("updateWithKey", digest [f someTwo k a | f <- [M.updateWithKey, Strict.updateWithKey]])
  , ("updateLookupWithKey", digest [f someTwo k a | f <- [M.updateLookupWithKey, Strict.updateLookupWithKey]])
  , ("alter", digest [f (maybe (some i) some) k a | f <- [M.alter, Strict.alter]])
  , ("alterF", digest [f (\old -> [Nothing, old, Just i]) k a | f <- [M.alterF, Strict.alterF]])
  , ("updateMin", digest [f some a | f <- [M.updateMin, Strict.updateMin]])
  , ("updateMax", digest [f some a | f <- [M.updateMax, Strict.updateMax]])
  , ("updateMinWithKey", digest [f someTwo a | f <- [M.updateMinWithKey, Strict.updateMinWithKey]])
  , ("updateMaxWithKey", digest [f someTwo a | f <- [M.updateMaxWithKey, Strict.updateMaxWithKey]])
  , ("unionWith", digest [f (-) a b | f <- [M.unionWith, Strict.unionWith]])
  , ("unionWithKey", digest [f three a b | f <- [M.unionWithKey, Strict.unionWithKey]])
  , ("unionsWith", digest [f (-) [a, b, a] | f <- [M.unionsWith, Strict.unionsWith]])
  , ("differenceWith", digest [f (\x y -> some (x - y)) a b | f <- [M.differenceWith, Strict.differenceWith]])
  , ("differenceWithKey", digest [f someThree a b | f <- [M.differenceWithKey, Strict.differenceWithKey]])
  , ("intersectionWith", digest [f (-) a b | f <- [M.intersectionWith, Strict.intersectionWith]])
  , ("intersectionWithKey", digest [f three a b | f <- [M.intersectionWithKey, Strict.intersectionWithKey]])
  , ("mergeWithKey", digest [f someThree (M.mapMaybe some) (M.map negate) a b
      | f <- [M.mergeWithKey, Strict.mergeWithKey]])
  , ("map", digest [f negate a | f <- [M.map, Strict.map]])
  , ("mapWithKey", digest [f two a | f <- [M.mapWithKey, Strict.mapWithKey]])
  , ("traverseWithKey", digest [f (\key x -> ([key], two key x)) a | f <- [M.traverseWithKey, Strict.traverseWithKey]])
  , ("traverseMaybeWithKey", digest [f (\key x -> ([key], someTwo key x)) a
      | f <- [M.traverseMaybeWithKey, Strict.traverseMaybeWithKey]])
  , ("mapAccum", digest [f (\s x -> (mix s x, s)) i a | f <- [M.mapAccum, Strict.mapAccum]])
  , ("mapAccumWithKey", digest [f (\s key x -> (mix s x, two key s)) i a
      | f <- [M.mapAccumWithKey, Strict.mapAccumWithKey]])
  , ("mapAccumRWithKey", digest [f (\s key x -> (mix s x, two key s)) i a
      | f <- [M.mapAccumRWithKey, Strict.mapAccumRWithKey]])
  , ("mapKeysWith", digest [f (-) halve a | f <- [M.mapKeysWith, Strict.mapKeysWith]])
  , ("mapMaybe", digest [f some a | f <- [M.mapMaybe, Strict.mapMaybe]])
  , ("mapMaybeWithKey", digest [f someTwo a | f <- [M.mapMaybeWithKey, Strict.mapMaybeWithKey]])
  , ("mapEither", digest [f (side . (+ i)) a | f <- [M.mapEither, Strict.mapEither]])
  , ("mapEitherWithKey", digest [f (\key x -> side (two key x)) a | f <- [M.mapEitherWithKey, Strict.mapEitherWithKey]])
  , ("updateAt", digest [f someTwo i a | i >= 0, i < M.size a, f <- [M.updateAt, Strict.updateAt]])
  ]
  where
    range = 2 + max count otherCount
    xs = entries seed count range
    up = sortOn fst xs
    a = M.fromList xs
    b = M.fromList (entries (seed + 1000) otherCount range)
    k = Key (randoms seed !! 100 `mod` range) 100
    i = randoms seed !! 101 `mod` (count + 3) - 1

sizes :: [(Int, Int)]
sizes = [(0, 0), (0, 3), (3, 0), (1, 1), (1, 6), (6, 1), (4, 4), (9, 12), (24, 5), (5, 24)]

main :: IO ()
main = mapM_ report (transpose (zipWith results [1 ..] sizes))
  where
    report outcomes = putStrLn (fst (head outcomes) ++ " " ++ show (digest (map snd outcomes)))
