-- The operations that lazy and strict maps have in common, on seeded maps.
import Data.List (foldl', transpose)
import qualified Data.Map as M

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
  [ ("null", digest (M.null a))
  , ("size", digest (M.size a))
  , ("lookup", digest (M.lookup k a))
  , ("member", digest (M.member k a))
  , ("notMember", digest (M.notMember k a))
  , ("findWithDefault", digest (M.findWithDefault i k a))
  , ("lookupLT", digest (M.lookupLT k a))
  , ("lookupGT", digest (M.lookupGT k a))
  , ("lookupLE", digest (M.lookupLE k a))
  , ("lookupGE", digest (M.lookupGE k a))
  , ("delete", digest (M.delete k a))
  , ("union", digest (M.union a b))
  , ("unions", digest (M.unions [b, M.empty, a]))
  , ("difference", digest (M.difference a b))
  , ("intersection", digest (M.intersection a b))
  , ("disjoint", digest (M.disjoint a b))
  , ("compose", digest (M.compose b (M.map (\x -> Key (x `mod` 9) 0) a)))
  , ("restrictKeys", digest (M.restrictKeys a (M.keysSet b)))
  , ("withoutKeys", digest (M.withoutKeys a (M.keysSet b)))
  , ("isSubmapOf", digest (M.isSubmapOf (M.take i a) (M.delete k a)))
  , ("isSubmapOfBy", digest (M.isSubmapOfBy (<=) (M.intersection b a) a))
  , ("isProperSubmapOf", digest (M.isProperSubmapOf (M.delete k a) a))
  , ("isProperSubmapOfBy", digest (M.isProperSubmapOfBy (>=) (M.intersection a b) b))
  , ("mapKeys", digest (M.mapKeys halve a))
  , ("mapKeysMonotonic", digest (M.mapKeysMonotonic number a))
  , ("filter", digest (M.filter even a))
  , ("filterWithKey", digest (M.filterWithKey (\key x -> even (two key x)) a))
  , ("partition", digest (M.partition even a))
  , ("partitionWithKey", digest (M.partitionWithKey (\key x -> even (two key x)) a))
  , ("foldr", digest (M.foldr mix i a))
  , ("foldl", digest (M.foldl mix i a))
  , ("foldr'", digest (M.foldr' mix i a))
  , ("foldl'", digest (M.foldl' mix i a))
  , ("foldrWithKey", digest (M.foldrWithKey three i a))
  , ("foldlWithKey", digest (M.foldlWithKey (flip three) i a))
  , ("foldrWithKey'", digest (M.foldrWithKey' three i a))
  , ("foldlWithKey'", digest (M.foldlWithKey' (flip three) i a))
  , ("foldMapWithKey", digest (M.foldMapWithKey (\key x -> [two key x]) a))
  , ("elems", digest (M.elems a))
  , ("keys", digest (M.keys a))
  , ("assocs", digest (M.assocs a))
  , ("toAscList", digest (M.toAscList a))
  , ("toDescList", digest (M.toDescList a))
  , ("takeWhileAntitone", digest (M.takeWhileAntitone (< k) a))
  , ("dropWhileAntitone", digest (M.dropWhileAntitone (< k) a))
  , ("spanAntitone", digest (M.spanAntitone (<= k) a))
  , ("split", digest (M.split k a))
  , ("splitLookup", digest (M.splitLookup k a))
  , ("lookupIndex", digest (M.lookupIndex k a))
  , ("take", digest (M.take i a))
  , ("drop", digest (M.drop i a))
  , ("splitAt", digest (M.splitAt i a))
  , ("lookupMin", digest (M.lookupMin a))
  , ("lookupMax", digest (M.lookupMax a))
  , ("deleteMin", digest (M.deleteMin a))
  , ("deleteMax", digest (M.deleteMax a))
  , ("minView", digest (M.minView a))
  , ("maxView", digest (M.maxView a))
  , ("minViewWithKey", digest (M.minViewWithKey a))
  , ("maxViewWithKey", digest (M.maxViewWithKey a))
  , ("findMin", digest ([M.findMin a | not (null a)]))
  , ("findMax", digest ([M.findMax a | not (null a)]))
  , ("deleteFindMin", digest ([M.deleteFindMin a | not (null a)]))
  , ("deleteFindMax", digest ([M.deleteFindMax a | not (null a)]))
  , ("elemAt", digest ([M.elemAt (i `mod` M.size a) a | not (null a)]))
  , ("deleteAt", digest ([M.deleteAt (i `mod` M.size a) a | not (null a)]))
  , ("findIndex", digest ([(M.findIndex k a, a M.! k) | M.member k a]))
  , ("operators", digest (a M.!? k, a M.\\ b, a <> b))
  , ("splitRoot", digest (concatMap M.toList (M.splitRoot a)))
  , ("Eq", digest (a == b, a == M.delete k a, a == M.adjust (+ 1) k a))
  , ("Ord", digest ([a < b, a <= M.take i a, a > M.delete k a, a < M.adjust (+ 1) k a]))
  , ("Functor", digest (fmap negate a, i <$ a))
  , ("Foldable", digest [[sum a, length a, minimum a, maximum a, foldr1 mix a, foldl1 mix a] | not (null a)])
  , ("elem", digest (elem i a))
  , ("Traversable", digest (traverse (\x -> ([x], i)) a))
  ]
  where
    range = 2 + max count otherCount
    xs = entries seed count range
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
