-- How much the operations on maps and sets evaluate, and the messages of those that fail.
import Control.DeepSeq (NFData, rnf)
import Control.Exception (ErrorCall (..), evaluate, try)
import qualified Data.Map.Lazy as M
import qualified Data.Map.Strict as Strict
import Data.Semigroup (stimes)
import qualified Data.Set as S

no :: Int
no = bottom

bottom :: a
bottom = errorWithoutStackTrace "no"

none, m, holes :: M.Map Int Int
none = M.empty
m = M.fromList [(1, 10), (2, 20), (3, 30)]
holes = M.map (const no) m

-- Tells of each value whether it fails at once, fails somewhere inside, or is whole.
probe :: NFData a => String -> [a] -> IO ()
probe name values = mapM depth values >>= putStrLn . unwords . (name :)
  where
    depth value = try (evaluate value) >>= either (\(ErrorCall _) -> pure "fails") inside
    inside value = either (\(ErrorCall _) -> "lazy") (const "whole") <$> try (evaluate (rnf value))

probeMap :: String -> [M.Map Int Int] -> IO ()
probeMap = probe

messages :: [()] -> IO ()
messages = mapM_ (\value -> try (evaluate value) >>= putStrLn . either (\(ErrorCall text) -> text) show)

main :: IO ()
main = storing >> others >> failures

storing :: IO ()
storing = do
  probeMap "singleton" [f 1 no | f <- [M.singleton, Strict.singleton]]
  probeMap "singleton" [f no 1 | f <- [M.singleton, Strict.singleton]]
  probeMap "fromSet" [f (const no) (M.keysSet m) | f <- [M.fromSet, Strict.fromSet]]
  probeMap "fromList" [f [(1, no), (1, 2)] | f <- [M.fromList, Strict.fromList]]
  probeMap "fromList" [f [(2, 1), (1, 1), (3, no)] | f <- [M.fromList, Strict.fromList]]
  probeMap "fromList" [f [(no, 1)] | f <- [M.fromList, Strict.fromList]]
  probeMap "fromListWith" [f const [(1, no), (1, 2)] | f <- [M.fromListWith, Strict.fromListWith]]
  probeMap "fromListWith" [f (\_ old -> old) [(1, 2), (1, no)] | f <- [M.fromListWith, Strict.fromListWith]]
  probeMap "fromListWithKey" [f (\_ _ _ -> no) [(1, 2), (1, 3)] | f <- [M.fromListWithKey, Strict.fromListWithKey]]
  probeMap "fromAscList" [f [(1, no), (1, 2)] | f <- [M.fromAscList, Strict.fromAscList]]
  probeMap "fromAscList" [f [(1, 1), (1, no), (1, 2)] | f <- [M.fromAscList, Strict.fromAscList]]
  probeMap "fromAscList" [f [(1, 1), (2, no)] | f <- [M.fromAscList, Strict.fromAscList]]
  probeMap "fromAscListWith"
    [f (\_ _ -> no) [(1, 1), (1, 2), (2, 2)] | f <- [M.fromAscListWith, Strict.fromAscListWith]]
  probeMap "fromAscListWith" [f const [(1, 1), (1, no), (1, 2)] | f <- [M.fromAscListWith, Strict.fromAscListWith]]
  probeMap "fromDescList" [f [(1, 1), (1, no), (1, 2)] | f <- [M.fromDescList, Strict.fromDescList]]
  probeMap "fromDescListWithKey"
    [f (\_ _ _ -> no) [(1, 1), (1, 2)] | f <- [M.fromDescListWithKey, Strict.fromDescListWithKey]]
  probeMap "fromDistinctAscList" [f [(1, 1), (2, no)] | f <- [M.fromDistinctAscList, Strict.fromDistinctAscList]]
  probeMap "fromDistinctDescList" [f [(2, no), (1, 1)] | f <- [M.fromDistinctDescList, Strict.fromDistinctDescList]]
  probe "insert" [f 2 no m | f <- [M.insert, Strict.insert]]
  probe "insert" [f no 1 none | f <- [M.insert, Strict.insert]]
  probe "insertWith" [f (\_ old -> old) 2 no m | f <- [M.insertWith, Strict.insertWith]]
  probe "insertWith" [f (\_ old -> old) 9 no m | f <- [M.insertWith, Strict.insertWith]]
  probe "insertWith" [f (\_ _ -> no) 2 1 m | f <- [M.insertWith, Strict.insertWith]]
  probe "insertWith" [f (\_ _ -> no) 9 1 m | f <- [M.insertWith, Strict.insertWith]]
  probe "insertLookupWithKey" [f (\_ _ _ -> no) 2 1 m | f <- [M.insertLookupWithKey, Strict.insertLookupWithKey]]
  probe "insertLookupWithKey" [f (\_ _ _ -> 1) 9 no m | f <- [M.insertLookupWithKey, Strict.insertLookupWithKey]]
  probe "findWithDefault" [f no 2 m | f <- [M.findWithDefault, Strict.findWithDefault]]
  probe "findWithDefault" [f 1 no none | f <- [M.findWithDefault, Strict.findWithDefault]]
  probe "adjust" [f (const no) 2 m | f <- [M.adjust, Strict.adjust]]
  probe "adjust" [f (const 1) 2 holes | f <- [M.adjust, Strict.adjust]]
  probe "adjust" [f id no none | f <- [M.adjust, Strict.adjust]]
  probe "update" [f (const (Just no)) 2 m | f <- [M.update, Strict.update]]
  probe "update" [f Just no none | f <- [M.update, Strict.update]]
  probe "updateLookupWithKey" [f (\_ _ -> Just no) 2 m | f <- [M.updateLookupWithKey, Strict.updateLookupWithKey]]
  probe "alter" [f (const (Just no)) 9 m | f <- [M.alter, Strict.alter]]
  probe "alter" [f (const (Just no)) 2 m | f <- [M.alter, Strict.alter]]
  probe "alter" [f id 2 holes | f <- [M.alter, Strict.alter]]
  probe "alter" [f id no none | f <- [M.alter, Strict.alter]]
  probe "alterF" [f (const [Just no]) 2 m | f <- [M.alterF, Strict.alterF]]
  probe "alterF" [f (const []) no m | f <- [M.alterF, Strict.alterF]]
  probe "alterF" [f (const []) 1 (bottom :: M.Map Int Int) | f <- [M.alterF, Strict.alterF]]
  probe "updateAt" [f (\_ _ -> Just no) 1 m | f <- [M.updateAt, Strict.updateAt]]
  probe "updateMin" [f (const (Just no)) m | f <- [M.updateMin, Strict.updateMin]]
  probe "updateMax" [f (const (Just no)) m | f <- [M.updateMax, Strict.updateMax]]
  probe "unionWith" [f (\_ _ -> no) m m | f <- [M.unionWith, Strict.unionWith]]
  probe "unionWith" [f const m holes | f <- [M.unionWith, Strict.unionWith]]
  probe "unionWith" [f const holes none | f <- [M.unionWith, Strict.unionWith]]
  probe "unionWith" [f const none holes | f <- [M.unionWith, Strict.unionWith]]
  probe "unionWith" [f const m (M.singleton 9 no) | f <- [M.unionWith, Strict.unionWith]]
  probe "unionWith" [f const (M.singleton 9 no) m | f <- [M.unionWith, Strict.unionWith]]
  probe "unionWith" [f const holes (M.singleton 9 1) | f <- [M.unionWith, Strict.unionWith]]
  probe "unionWith" [f const holes (M.fromList [(8, 1), (9, 1)]) | f <- [M.unionWith, Strict.unionWith]]
  probe "unionsWith" [f (\_ _ -> no) [m, m] | f <- [M.unionsWith, Strict.unionsWith]]
  probe "differenceWith" [f (\_ _ -> Just no) m m | f <- [M.differenceWith, Strict.differenceWith]]
  probe "differenceWith" [f (\_ _ -> Nothing) holes (M.singleton 9 1) | f <- [M.differenceWith, Strict.differenceWith]]
  probe "differenceWith" [f (\_ _ -> Nothing) none bottom | f <- [M.differenceWith, Strict.differenceWith]]
  probe "intersectionWith" [f (\_ _ -> no) m m | f <- [M.intersectionWith, Strict.intersectionWith]]
  probe "intersectionWith" [f const none bottom | f <- [M.intersectionWith, Strict.intersectionWith]]
  probe "mergeWithKey" [f (\_ _ _ -> Just no) id id m m | f <- [M.mergeWithKey, Strict.mergeWithKey]]
  probe "mergeWithKey"
    [f (\_ _ _ -> Nothing) id id holes (M.singleton 9 1) | f <- [M.mergeWithKey, Strict.mergeWithKey]]
  probe "mergeWithKey"
    [f (\_ _ _ -> Nothing) (const m) (const none) none none | f <- [M.mergeWithKey, Strict.mergeWithKey]]
  probeMap "map" [f (const no) m | f <- [M.map, Strict.map]]
  probeMap "map" [f (const 1) holes | f <- [M.map, Strict.map]]
  probe "traverseWithKey" [f (\_ _ -> Just no) m | f <- [M.traverseWithKey, Strict.traverseWithKey]]
  probe "traverseMaybeWithKey"
    [f (\_ _ -> Just (Just no)) m | f <- [M.traverseMaybeWithKey, Strict.traverseMaybeWithKey]]
  probe "mapAccum" [f (\s _ -> (s, no)) 'a' m | f <- [M.mapAccum, Strict.mapAccum]]
  probe "mapAccum" [f (\_ x -> (no, x)) 0 m | f <- [M.mapAccum, Strict.mapAccum]]
  probe "mapAccumRWithKey" [f (\s _ _ -> (s, no)) 'a' m | f <- [M.mapAccumRWithKey, Strict.mapAccumRWithKey]]
  probeMap "mapKeysWith" [f (\_ _ -> no) (const 1) m | f <- [M.mapKeysWith, Strict.mapKeysWith]]
  probeMap "mapKeysWith" [f const id holes | f <- [M.mapKeysWith, Strict.mapKeysWith]]
  probe "mapMaybe" [f (const (Just no)) m | f <- [M.mapMaybe, Strict.mapMaybe]]
  probe "mapEither" [f (const (Left no :: Either Int Int)) m | f <- [M.mapEither, Strict.mapEither]]

others :: IO ()
others = do
  probe "keys" [M.member no none, M.null (M.delete no none), null (M.lookupLT no none), null (M.lookupIndex no none)]
  probe "split" [M.split no none, M.split 2 holes, M.partition bottom m, M.splitAt no none, M.spanAntitone bottom m]
  probe "empty operands"
    [M.union none bottom, M.difference none bottom, M.intersection none bottom, M.intersection bottom none]
  probe "compose" [M.compose none bottom, M.compose bottom none]
  probe "take" [M.take no none, M.drop no none, M.filter bottom none]
  probe "views" [M.minView holes, M.maxView holes]
  probe "lazy folds" [M.foldr const no m, M.foldl (\_ x -> x) no m, head (M.keys holes), length holes]
  probe "strict folds" [M.foldr' const no m, M.foldl' (\_ x -> x) no m]
  probe "comparisons" [holes == M.deleteMin holes, M.insert 0 0 holes < holes, elem no none, elem 20 (M.insert 3 no m)]
  probe "sets"
    [S.singleton no, S.delete no S.empty, S.map bottom S.empty, S.fromList [no], S.intersection S.empty bottom]
  probe "products" [S.cartesianProduct bottom S.empty, S.cartesianProduct S.empty bottom :: S.Set (Int, Int)]
  probe "Set.alterF" [S.alterF (const []) no (M.keysSet m)]

failures :: IO ()
failures = do
  messages [rnf (m M.! 9), rnf (M.findIndex 9 m), rnf (M.elemAt 3 m), rnf (M.elemAt (-1) m), rnf (M.deleteAt 3 m)]
  messages [rnf (M.updateAt bottom 3 m), rnf (M.findMin none), rnf (M.findMax none)]
  messages [rnf (minimum none), rnf (maximum none)]
  messages [rnf (M.deleteFindMin none), rnf (M.deleteFindMax none), rnf (snd (M.deleteFindMin none))]
  messages [rnf (M.mergeWithKey bottom (const m) id m (M.singleton 9 1)), rnf (stimes (-1) m), rnf (foldr1 (+) none)]
  messages [rnf (S.findIndex 9 s), rnf (S.elemAt 0 s), rnf (S.deleteAt 0 s), rnf (S.findMin s), rnf (S.findMax s)]
  messages [rnf (S.deleteFindMin s), rnf (S.deleteFindMax s), rnf (snd (S.deleteFindMax s)), rnf (minimum s)]
  where
    s = M.keysSet none
