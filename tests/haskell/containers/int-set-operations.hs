-- Every function of Data.IntSet on seeded inputs, with a digest for each. The argument is the number of rounds.
import Data.Bits
import Data.IntSet (IntSet)
import qualified Data.IntSet as S
import Data.List (foldl', nub, sort)
import System.Environment

data Input = Input {key :: Int, list :: [Int], one, two :: IntSet}

input :: Int -> Input
input seed = Input (near k) keys (S.fromList keys) (S.fromList (if seed `mod` 3 == 0 then keys ++ others else others))
  where
    k : m : n : rest = map (`shiftR` 20) (tail (iterate (\x -> x * 6364136223846793005 + 1442695040888963407) seed))
    keys = map near (take (m `mod` 12) rest)
    others = map near (take (n `mod` 12) (drop 12 rest))
    near r = case seed `mod` 4 of
      0 -> r `mod` 16 - 8
      1 -> (r `mod` 7 - 3) * 64 + r `div` 7 `mod` 3 - 1
      2 -> [minBound, maxBound, 0, bit 62, negate (bit 62)] !! (r `mod` 5) + r `div` 5 `mod` 3 - 1
      _ -> r `mod` 600

class Digest a where
  digest :: a -> Int

instance Digest Int where digest x = x
instance Digest Bool where digest = fromEnum
instance Digest Char where digest = fromEnum
instance Digest a => Digest [a] where digest = foldl' (\total x -> (total * 8191 + digest x) `mod` 999983) 1
instance Digest a => Digest (Maybe a) where digest = digest . maybe [] pure
instance (Digest a, Digest b) => Digest (a, b) where digest (a, b) = digest [digest a, digest b]
instance (Digest a, Digest b, Digest c) => Digest (a, b, c) where digest (a, b, c) = digest (a, (b, c))
instance Digest IntSet where digest set = digest (set == S.fromList (S.toList set), S.toList set)

main :: IO ()
main = do
  [rounds] <- map read <$> getArgs
  let inputs = map input [1 .. rounds]
      check :: Digest r => String -> (Input -> r) -> IO ()
      check name use = putStrLn (name ++ " " ++ show (digest (map use inputs)))
      filled i = S.insert (key i) (one i)
      step x y = x * 3 - y
  check "singleton" $ \i -> (S.empty, S.singleton (key i))
  check "fromList" $ \i -> (one i, S.fromAscList (sort (list i)), S.fromDistinctAscList (nub (sort (list i))))
  check "insert" $ \i -> S.insert (key i) (one i)
  check "delete" $ \i -> (S.delete (key i) (one i), map (`S.delete` one i) (take 2 (list i)))
  check "alterF" $ \i -> S.alterF (\present -> [present, not present]) (key i) (one i)
  check "member" $ \i -> (map (`S.member` one i) (S.toList (two i)), S.notMember (key i) (one i))
  check "lookupLT" $ \i ->
    [g k (one i) | g <- [S.lookupLT, S.lookupGT, S.lookupLE, S.lookupGE], k <- [key i, minBound, maxBound]]
  check "size" $ \i -> (S.null (one i), S.size (one i))
  check "isSubsetOf" $ \i -> [g (one i) b | g <- [S.isSubsetOf, S.isProperSubsetOf, S.disjoint], b <- [two i, filled i]]
  check "union" $ \i -> (S.union (one i) (two i), S.unions [two i, filled i], mconcat [one i <> two i, mempty])
  check "difference" $ \i -> (S.difference (one i) (two i), two i S.\\ one i)
  check "intersection" $ \i -> S.intersection (one i) (two i)
  check "filter" $ \i -> (S.filter even (one i), S.partition (> key i) (one i))
  check "split" $ \i -> (S.split (key i) (one i), S.splitMember (key i) (one i), S.splitRoot (one i))
  check "map" $ \i -> (S.map (* 37) (one i), S.mapMonotonic (* 5) (S.map (`rem` 999) (one i)))
  check "foldr" $ \i -> [g step 1 (one i) | g <- [S.foldr, S.foldl, S.foldr', S.foldl', S.fold]]
  check "findMin" $ \i -> (S.findMin (filled i), S.findMax (filled i))
  check "deleteMin" $ \i -> (S.deleteMin (one i), S.deleteMax (one i))
  check "deleteFindMin" $ \i -> (S.deleteFindMin (filled i), S.deleteFindMax (filled i))
  check "minView" $ \i -> (S.minView (one i), S.maxView (one i))
  check "toList" $ \i -> [g (one i) | g <- [S.elems, S.toList, S.toAscList, S.toDescList]]
  check "showTreeWith" $ \i -> S.showTreeWith (odd (key i)) (odd (S.size (two i))) (one i)
  check "Eq" $ \i -> (one i == two i, one i == filled i)
  -- GHC's comparison is that of the ascending lists only for members from 0 to 63.
  check "Ord" $ \i -> [fromEnum (compare (S.map (`mod` 64) (one i)) (S.map (`mod` 64) b)) | b <- [two i, filled i]]
