-- Every function of Data.Graph: in full on one graph, and as a digest on seeded ones. The argument is their number.
import Control.DeepSeq
import Control.Exception
import Data.Array
import Data.Bits
import Data.Functor.Classes
import Data.Graph
import Data.List (foldl')
import Data.Tree (foldTree)
import System.Environment

seeded :: Int -> Graph
seeded seed = buildG (low, low + count - 1) (take (m `mod` (2 * count)) (zip (points rest) (points (drop 50 rest))))
  where
    n : m : rest = map (`shiftR` 20) (tail (iterate (\x -> x * 6364136223846793005 + 1442695040888963407) seed))
    (low, count) = (seed `mod` 3 - 1, n `mod` 12 + 1)
    points = map (\r -> low + r `mod` count)

-- Some keys are missing, and some are there twice.
keyed :: Graph -> [(Int, Int, [Int])]
keyed graph = [(v, v * v `mod` 13, targets) | (v, targets) <- assocs graph]

undirected :: Graph -> Graph
undirected graph = buildG (bounds graph) (concat [[(a, b), (b, a)] | (a, b) <- edges graph])

short :: Show a => Forest a -> String
short = unwords . map (foldTree (\label children -> "(" ++ unwords (show label : children) ++ ")"))

functions :: [(String, Graph -> String)]
functions =
  [ ("buildG", show), ("transposeG", show . transposeG), ("vertices", show . vertices), ("edges", show . edges)
  , ("outdegree", show . outdegree), ("indegree", show . indegree), ("dff", short . dff)
  , ("dfs", \g -> short (dfs g (reverse (filter odd (vertices g))))), ("topSort", show . topSort)
  , ("reverseTopSort", show . reverseTopSort), ("components", short . components), ("scc", short . scc)
  , ("bcc", short . bcc), ("bcc, undirected", short . bcc . undirected)
  , ("reachable", \g -> show (map (reachable g) (vertices g)))
  , ("path", \g -> show [v | v <- vertices g, path g v 1])
  , ("graphFromEdges", \g -> let (h, node, vertex) = graphFromEdges (keyed g)
                              in show (h, map node (vertices h), map vertex [0 .. 9]))
  , ("graphFromEdges'", show . fst . graphFromEdges' . keyed)
  , ("stronglyConnComp", show . stronglyConnComp . keyed), ("stronglyConnCompR", show . stronglyConnCompR . keyed)
  , ("flattenSCCs", show . flattenSCCs . stronglyConnComp . keyed)
  ]

attempt :: Show a => a -> IO ()
attempt x = (evaluate (force (show x)) >>= putStrLn) `catch` \(ErrorCall message) -> putStrLn message

main :: IO ()
main = do
  [rounds] <- map read <$> getArgs
  let sample = buildG (0, 7) [(0, 1), (1, 2), (2, 0), (2, 3), (3, 4), (4, 5), (5, 3), (6, 6), (1, 4), (7, 5)]
      graphs = buildG (1, 0) [] : map seeded [1 .. rounds]
      digest = foldl' (\total c -> (total * 8191 + fromEnum c) `mod` 999983) 1
  mapM_ (\(name, f) -> putStrLn (unwords [name, show (digest (concatMap f graphs)), f sample])) functions
  let groups = [AcyclicSCC 1, CyclicSCC [2, -3]] :: [SCC Int]
  print (map (fmap negate) groups, map sum groups, mapM (traverse (\x -> [x, 0])) (take 1 groups), rnf groups)
  print (read (show groups) == groups, map flattenSCC groups)
  print [(showsPrec1 11 g "", readsPrec1 0 (show g) == [(g, "")], map (eq1 g) groups) | g <- groups]
  print (length (stronglyConnComp [(undefined, 'a', "b"), (undefined, 'b', "a")]))
  let broken = buildG (0, 3) [(0, 1), (1, 7)]
  mapM_ attempt [length (dff broken), length (scc broken), length (reachable sample 9), length (buildG (0, 1) [(3, 0)])]
