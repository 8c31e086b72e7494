-- The operations of Data.Set, on seeded sets.
import Data.List (foldl', sort, transpose)
import qualified Data.Set as S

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
instance (Digest a, Digest b) => Digest (Either a b) where digest = either digest (mix 1 . digest)

instance (Ord a, Digest a) => Digest (S.Set a) where
  digest s = if S.valid s then digest (S.toList s) else error "an invalid set"

elements :: Int -> Int -> Int -> [Key]
elements seed count range = take count [Key (x `mod` range) (x `mod` 97) | x <- randoms seed]

results :: Int -> (Int, Int) -> [(String, Int)]
results seed (count, otherCount) =
  [ ("singleton", digest (S.singleton k))
  , ("fromList", digest (a, S.fromList (sort xs), S.fromList (S.toList b ++ xs)))
  , ("fromAscList", digest (S.fromAscList (sort xs), S.fromDistinctAscList (S.toList a)))
  , ("fromDescList", digest (S.fromDescList (reverse (sort xs)), S.fromDistinctDescList (S.toDescList a)))
  , ("powerSet", digest (S.powerSet (S.take 4 a)))
  , ("insert", digest (S.insert k a))
  , ("delete", digest (S.delete k a, scanr S.delete a (take 6 xs)))
  , ("alterF", digest (S.alterF (\present -> [present, not present]) k a))
  , ("member", digest (S.member k a, S.notMember k a, elem k a))
  , ("neighbours", digest [f k a | f <- [S.lookupLT, S.lookupGT, S.lookupLE, S.lookupGE]])
  , ("size", digest (S.null a, S.size a, length a))
  , ("isSubsetOf", digest [S.isSubsetOf x y | x <- [a, S.delete k a, S.take i b], y <- [a, b]])
  , ("isProperSubsetOf", digest [S.isProperSubsetOf x y | x <- [a, S.delete k a, S.take i b], y <- [a, b]])
  , ("disjoint", digest (S.disjoint a b, S.disjoint (a S.\\ b) b))
  , ("union", digest (S.union a b, S.unions [b, S.empty, a], mconcat [a, b] <> mempty))
  , ("difference", digest (S.difference a b))
  , ("intersection", digest (S.intersection a b))
  , ("cartesianProduct", digest (S.cartesianProduct (S.take 5 a) (S.take 4 b)))
  , ("disjointUnion", digest (S.disjointUnion a b))
  , ("filter", digest (S.filter (even . tag) a, S.partition (even . tag) a))
  , ("antitone", digest (S.takeWhileAntitone (< k) a, S.dropWhileAntitone (< k) a, S.spanAntitone (<= k) a))
  , ("split", digest (S.split k a, S.splitMember k a, concatMap S.toList (S.splitRoot a)))
  , ("lookupIndex", digest (S.lookupIndex k a, [S.findIndex k a | S.member k a]))
  , ("elemAt", digest [(S.elemAt i a, S.deleteAt i a) | i >= 0, i < S.size a])
  , ("take", digest (S.take i a, S.drop i a, S.splitAt i a))
  , ("map", digest (S.map (\(Key x y) -> Key (abs (x - 5) `div` 2) y) a, S.mapMonotonic number a))
  , ("foldr", digest [f (mix . digest) i a | f <- [S.foldr, S.foldr', S.fold]])
  , ("foldl", digest [f (\total x -> mix total (digest x)) i a | f <- [S.foldl, S.foldl']])
  , ("foldMap", digest (foldMap (\x -> [x, k]) a))
  , ("lookupMin", digest (S.lookupMin a, S.lookupMax a))
  , ("findMin", digest [[S.findMin a, S.findMax a, minimum a, maximum a] | not (null a)])
  , ("deleteMin", digest (S.deleteMin a, S.deleteMax a, [(S.deleteFindMin a, S.deleteFindMax a) | not (null a)]))
  , ("minView", digest (S.minView a, S.maxView a))
  , ("lists", digest (S.elems a, S.toAscList a, S.toDescList a))
  , ("comparisons", digest [[x == a, x < a, x <= a] | x <- [a, b, S.take i a, S.insert k a]])
  ]
  where
    range = 2 + max count otherCount
    xs = elements seed count range
    a = S.fromList xs
    b = S.fromList (elements (seed + 1000) otherCount range)
    k = Key (randoms seed !! 100 `mod` range) 100
    i = randoms seed !! 101 `mod` (count + 3) - 1

sizes :: [(Int, Int)]
sizes = [(0, 0), (0, 3), (3, 0), (1, 1), (1, 6), (6, 1), (4, 4), (9, 12), (24, 5), (5, 24)]

main :: IO ()
main = do
  mapM_ report (transpose (zipWith results [1 ..] sizes))
  print (Just (S.powerSet (S.fromList "ab")), S.fromList [-1, 1 :: Int])
  print (reads " ( fromList [3,1,3] ) x" :: [(S.Set Int, String)], read "[fromList []]" :: [S.Set Int])
  putStr (S.showTree (S.empty :: S.Set Int))
  putStr (concat [S.showTreeWith hanging wide (S.fromList "abcdef") | hanging <- [True, False], wide <- [False, True]])
  where
    report outcomes = putStrLn (fst (head outcomes) ++ " " ++ show (digest (map snd outcomes)))
