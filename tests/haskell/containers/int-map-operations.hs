-- Every function of Data.IntMap.Lazy and Data.IntMap.Strict on seeded inputs. A line has a digest of the results for
-- defined inputs, and one for inputs with undefined parts, which shows strictness. The argument counts the inputs.
import Control.Exception
import Control.Monad
import Data.Bits
import qualified Data.Foldable as F
import Data.IntMap (IntMap)
import qualified Data.IntMap.Lazy as L
import qualified Data.IntMap.Strict as S
import qualified Data.IntSet as Set
import Data.List (sortOn)
import System.Environment

data Input = Input {key, value :: Int, entries, sorted :: [(Int, Int)], one, two :: IntMap Int, f :: Int -> Int}

randoms :: Int -> [Int]
randoms = map (`shiftR` 20) . tail . iterate (\x -> x * 6364136223846793005 + 1442695040888963407)

input :: Bool -> Int -> Input
input holes seed =
  Input (hole 13 a (near b)) (hole 3 c 7) pairs (sortOn fst pairs) (hole 17 d first) (hole 17 e second) f
  where
    a : b : c : d : e : m : n : rest = randoms seed
    hole odds r x = if holes && r `mod` odds == 0 then undefined else x
    near r = case seed `mod` 4 of
      0 -> r `mod` 12 - 6
      1 -> (r `mod` 7 - 3) * 64 + r `div` 7 `mod` 3 - 1
      2 -> [minBound, maxBound, 0, bit 62, negate (bit 62)] !! (r `mod` 5) + r `div` 5 `mod` 3 - 1
      _ -> bit (r `mod` 5 * 2) + r `div` 5 `mod` 3
    list count = map (\r -> (near r, hole 7 (r `div` 64) (r `div` 512 `mod` 50))) . take (count `mod` 11)
    pairs = list m rest
    first = L.fromList pairs
    second = L.fromList (if seed `mod` 5 == 0 then list n (drop 20 rest) ++ pairs else list n (drop 20 rest))
    f x = hole 5 (x + seed) (x * 3 + 1)

class Digest a where
  parts :: a -> [IO Int]

digest :: Digest a => a -> IO Int
digest x = try (evaluate x) >>= either (\(ErrorCall _) -> return 99) (mix . parts)

mix :: [IO Int] -> IO Int
mix = foldM (\total part -> part >>= \x -> return $! (total * 8191 + x) `mod` 999983) 1

instance Digest Int where parts x = [return x]
instance Digest Bool where parts = parts . fromEnum
instance Digest Char where parts = parts . fromEnum
instance Digest a => Digest (Maybe a) where parts = map digest . F.toList
instance Digest a => Digest [a] where parts list = case list of { [] -> []; x : xs -> [digest x, digest xs] }
instance (Digest a, Digest b) => Digest (a, b) where parts (a, b) = [digest a, digest b]
instance (Digest a, Digest b, Digest c) => Digest (a, b, c) where parts (a, b, c) = [digest a, digest b, digest c]
instance Digest Set.IntSet where parts set = [digest (set == Set.fromList (Set.toList set), Set.toList set)]
instance Digest a => Digest (IntMap a) where
  parts table = digest wellFormed : concat [[return k, digest x] | (k, x) <- L.toList table]
    where
      wellFormed = void table == L.fromList [(k, ()) | k <- L.keys table]

main :: IO ()
main = do
  [rounds] <- map read <$> getArgs
  let inputs = [map (input holes) [1 .. rounds] | holes <- [False, True]]
      digests :: Digest r => (Input -> r) -> IO [Int]
      digests use = mapM (mix . map (digest . use)) inputs
      check :: Digest r => String -> (Input -> r) -> IO ()
      check name use = digests use >>= \found -> putStrLn (name ++ " " ++ show found)
      both :: Digest r => String -> g -> g -> (g -> Input -> r) -> IO ()
      both name lazy strict use = mapM (digests . use) [lazy, strict] >>= \found -> putStrLn (name ++ " " ++ show found)
      f2 i x y = if even y then f i y else x - 2 * y
      f3 i k x y = if even k then f i k else f2 i x y + k
      keyed i k x = if even k then f i k else k + x
      some i x = if x `mod` 3 == 0 then Nothing else Just (f i x)
      someKeyed i k x = if k `mod` 3 == 0 then Just (f i k) else some i (k + x)
      side i x = if odd x then Left (f i x) else Right (f i (x + 1))
      step i state k x = if k `mod` 3 == 0 then (f i k, state) else f i k `seq` (state * 2 + k, f i x)
      distinct = L.toList . L.fromList . entries
  both "singleton" L.singleton S.singleton $ \g i -> g (key i) (value i)
  both "fromSet" L.fromSet S.fromSet $ \g i -> g (f i) (L.keysSet (one i))
  both "fromList" L.fromList S.fromList $ \g i -> (g (entries i), g (sorted i))
  both "fromListWith" L.fromListWith S.fromListWith $ \g i -> g (f2 i) (entries i)
  both "fromListWithKey" L.fromListWithKey S.fromListWithKey $ \g i -> g (f3 i) (entries i)
  both "fromAscList" L.fromAscList S.fromAscList $ \g i -> g (sorted i)
  both "fromAscListWith" L.fromAscListWith S.fromAscListWith $ \g i -> g (f2 i) (sorted i)
  both "fromAscListWithKey" L.fromAscListWithKey S.fromAscListWithKey $ \g i -> g (f3 i) (sorted i)
  both "fromDistinctAscList" L.fromDistinctAscList S.fromDistinctAscList $ \g i -> g (distinct i)
  both "insert" L.insert S.insert $ \g i -> g (key i) (value i) (one i)
  both "insertWith" L.insertWith S.insertWith $ \g i -> g (f2 i) (key i) (value i) (one i)
  both "insertWithKey" L.insertWithKey S.insertWithKey $ \g i -> g (f3 i) (key i) (value i) (one i)
  both "insertLookupWithKey" L.insertLookupWithKey S.insertLookupWithKey $ \g i -> g (f3 i) (key i) (value i) (one i)
  both "adjust" L.adjust S.adjust $ \g i -> g (f i) (key i) (one i)
  both "adjustWithKey" L.adjustWithKey S.adjustWithKey $ \g i -> g (keyed i) (key i) (one i)
  both "update" L.update S.update $ \g i -> g (some i) (key i) (one i)
  both "updateWithKey" L.updateWithKey S.updateWithKey $ \g i -> g (someKeyed i) (key i) (one i)
  both "updateLookupWithKey" L.updateLookupWithKey S.updateLookupWithKey $ \g i -> g (someKeyed i) (key i) (one i)
  both "alter" L.alter S.alter $ \g i -> g (some i . maybe (value i + key i) id) (key i) (one i)
  both "alterF" L.alterF S.alterF $ \g i -> g (\old -> [Nothing, Just (value i), f i <$> old]) (key i) (one i)
  both "findWithDefault" L.findWithDefault S.findWithDefault $ \g i -> g (value i) (key i) (one i)
  both "updateMin" L.updateMin S.updateMin $ \g i -> g (some i) (one i)
  both "updateMax" L.updateMax S.updateMax $ \g i -> g (some i) (one i)
  both "updateMinWithKey" L.updateMinWithKey S.updateMinWithKey $ \g i -> g (someKeyed i) (one i)
  both "updateMaxWithKey" L.updateMaxWithKey S.updateMaxWithKey $ \g i -> g (someKeyed i) (one i)
  both "unionWith" L.unionWith S.unionWith $ \g i -> g (f2 i) (one i) (two i)
  both "unionWithKey" L.unionWithKey S.unionWithKey $ \g i -> g (f3 i) (one i) (two i)
  both "unionsWith" L.unionsWith S.unionsWith $ \g i -> g (f2 i) [one i, two i, one i]
  both "differenceWith" L.differenceWith S.differenceWith $ \g i -> g (someKeyed i) (one i) (two i)
  both "differenceWithKey" L.differenceWithKey S.differenceWithKey $ \g i ->
    g (\k x -> someKeyed i (k + x)) (one i) (two i)
  both "intersectionWith" L.intersectionWith S.intersectionWith $ \g i -> g (f2 i) (one i) (two i)
  both "intersectionWithKey" L.intersectionWithKey S.intersectionWithKey $ \g i -> g (f3 i) (one i) (two i)
  both "mergeWithKey" L.mergeWithKey S.mergeWithKey $ \g i ->
    g (\k x -> someKeyed i (k + x)) (L.map (f i)) (L.filterWithKey (const . odd)) (one i) (two i)
  both "map" L.map S.map $ \g i -> g (f i) (one i)
  both "mapWithKey" L.mapWithKey S.mapWithKey $ \g i -> g (keyed i) (one i)
  both "mapMaybe" L.mapMaybe S.mapMaybe $ \g i -> g (some i) (one i)
  both "mapMaybeWithKey" L.mapMaybeWithKey S.mapMaybeWithKey $ \g i -> g (someKeyed i) (one i)
  both "mapEither" L.mapEither S.mapEither $ \g i -> g (side i) (one i)
  both "mapEitherWithKey" L.mapEitherWithKey S.mapEitherWithKey $ \g i -> g (\k -> side i . keyed i k) (one i)
  both "mapKeysWith" L.mapKeysWith S.mapKeysWith $ \g i -> g (f2 i) (`mod` 5) (one i)
  both "traverseWithKey" L.traverseWithKey S.traverseWithKey $ \g i -> g (\k x -> ([k], keyed i k x)) (one i)
  both "traverseMaybeWithKey" L.traverseMaybeWithKey S.traverseMaybeWithKey $ \g i ->
    g (\k x -> ([k], someKeyed i k x)) (one i)
  both "mapAccum" L.mapAccum S.mapAccum $ \g i -> g (\state x -> step i state x x) (value i) (one i)
  both "mapAccumWithKey" L.mapAccumWithKey S.mapAccumWithKey $ \g i -> g (step i) (value i) (one i)
  both "mapAccumRWithKey" L.mapAccumRWithKey S.mapAccumRWithKey $ \g i -> g (step i) (value i) (one i)
  check "delete" $ \i -> L.delete (key i) (one i)
  check "lookup" $ \i -> (L.lookup (key i) (one i), one i L.!? key i, one i L.! key i)
  check "member" $ \i -> (L.member (key i) (one i), L.notMember (key i) (one i))
  check "lookupLT" $ \i -> [g (key i) (one i) | g <- [L.lookupLT, L.lookupGT, L.lookupLE, L.lookupGE]]
  check "size" $ \i -> (L.null (one i), L.size (one i))
  check "union" $ \i -> (L.union (one i) (two i), L.unions [two i, one i], mconcat [one i <> two i, mempty])
  check "difference" $ \i -> (L.difference (one i) (two i), two i L.\\ one i)
  check "intersection" $ \i -> L.intersection (one i) (two i)
  check "disjoint" $ \i -> L.disjoint (one i) (two i)
  check "compose" $ \i -> L.compose (one i) (L.map (`mod` 5) (two i))
  check "restrictKeys" $ \i -> L.restrictKeys (one i) (L.keysSet (two i))
  check "withoutKeys" $ \i -> L.withoutKeys (one i) (L.keysSet (two i))
  check "isSubmapOf" $ \i -> (L.isSubmapOf (void (one i)) (void (two i)), L.isSubmapOfBy (<=) (one i) (two i))
  -- GHC wrongly denies that a fork is a proper submap of a tree that has it as a subtree, so no such case is here.
  check "isProperSubmapOf" $ \i ->
    [L.isProperSubmapOf (L.singleton 0 ()) (void (two i)), L.isProperSubmapOfBy (\_ _ -> True) (one i) (one i)]
  check "mapKeys" $ \i -> (L.mapKeys (`mod` 5) (one i), L.mapKeysMonotonic (* 3) (L.mapKeys (`rem` 999) (one i)))
  check "filter" $ \i -> (L.filter odd (one i), L.filterWithKey (\k -> odd . keyed i k) (one i))
  check "partition" $ \i -> (L.partition odd (one i), L.partitionWithKey (\k -> odd . keyed i k) (one i))
  check "split" $ \i -> (L.split (key i) (one i), L.splitLookup (key i) (one i), L.splitRoot (one i))
  check "foldr" $ \i -> [g (f2 i) (value i) (one i) | g <- [L.foldr, L.foldl, F.foldr, F.foldl]]
  check "foldr'" $ \i -> [g (f2 i) (value i) (one i) | g <- [L.foldr', L.foldl', F.foldr', F.foldl']]
  check "foldrWithKey" $ \i -> [g (f3 i) (value i) (one i) | g <- [L.foldrWithKey, L.foldlWithKey]]
  check "foldrWithKey'" $ \i -> [g (f3 i) (value i) (one i) | g <- [L.foldrWithKey', L.foldlWithKey']]
  check "foldMapWithKey" $ \i -> (L.foldMapWithKey (\k x -> [k, x]) (one i), foldMap (: []) (one i))
  check "elems" $ \i -> (L.elems (one i), L.keys (one i), L.keysSet (one i))
  check "toList" $ \i -> [g (one i) | g <- [L.assocs, L.toList, L.toAscList, L.toDescList]]
  check "findMin" $ \i -> ([g (one i) | g <- [L.lookupMin, L.lookupMax]], [g (one i) | g <- [L.findMin, L.findMax]])
  check "deleteMin" $ \i -> (L.deleteMin (one i), L.deleteMax (one i))
  check "deleteFindMin" $ \i -> (L.deleteFindMin (one i), L.deleteFindMax (one i))
  check "minView" $ \i -> (L.minView (one i), L.maxView (one i))
  check "minViewWithKey" $ \i -> (L.minViewWithKey (one i), L.maxViewWithKey (one i))
  check "Eq, Ord" $ \i -> (void (one i) == void (two i), one i < two i)
  check "Foldable" $ \i -> ([g (one i) | g <- [sum, product, maximum, minimum, length]], value i `elem` (7 <$ one i))
  check "Traversable" $ \i -> (fmap (f i) (one i), traverse (\x -> ([x], f i x)) (one i))
