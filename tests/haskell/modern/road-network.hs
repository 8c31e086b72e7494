-- A contest entry: a minimum spanning tree by union-find, then bottleneck queries by binary lifting.
{-# LANGUAGE FlexibleContexts, GeneralizedNewtypeDeriving, RecordWildCards, TupleSections #-}

import Control.Applicative (liftA2, liftA3)
import Control.Monad.ST
import Control.Monad.State
import Data.Array
import Data.Graph
import qualified Data.IntMap.Strict as IM
import Data.List (sortOn, foldl')
import Data.STRef
import Data.Semigroup (Max (..))
import Data.Tree

-- Input ------------------------------------------------------------------

type Scanner = State [String]

str :: Scanner String
str = state $ \(w : ws) -> (w, ws)

int :: Scanner Int
int = read <$> str

numberOf :: Scanner a -> Scanner [a]
numberOf s = int >>= flip replicateM s

data Road = Road { src, dst, toll :: !Int } deriving (Eq, Show)

data Problem = Problem { towns :: Int, roads :: [Road], queries :: [(Int, Int)] }

problem :: Scanner Problem
problem = do
  towns   <- int
  roads   <- numberOf (liftA3 Road int int int)
  queries <- numberOf (liftA2 (,) int int)
  pure Problem{..}

-- Union-find -------------------------------------------------------------

newtype Point s = Point (STRef s (Link s)) deriving Eq

data Link s = Root {-# UNPACK #-} !Int | Under !(Point s)

fresh :: ST s (Point s)
fresh = Point <$> newSTRef (Root 1)

root :: Point s -> ST s (Point s, Int)
root p@(Point ref) = readSTRef ref >>= \link -> case link of
  Root n  -> return (p, n)
  Under q -> do
    r@(top, _) <- root q
    writeSTRef ref (Under top)
    return r

unite :: Point s -> Point s -> ST s Bool
unite a b = do
  (ra, na) <- root a
  (rb, nb) <- root b
  let (Point small, big@(Point large)) | na < nb   = (ra, rb)
                                       | otherwise = (rb, ra)
  when (ra /= rb) $ do
    writeSTRef small (Under big)
    writeSTRef large $! Root (na + nb)
  return (ra /= rb)

kruskal :: Int -> [Road] -> [Road]
kruskal n rs = runST $ do
  points <- sequence (listArray (1, n) (repeat fresh))
  filterM (\Road{..} -> unite (points ! src) (points ! dst)) (sortOn toll rs)

-- Lifting ----------------------------------------------------------------

undirected :: Int -> [Road] -> Graph
undirected n rs = buildG (1, n) (concat [ [(a, b), (b, a)] | Road a b _ <- rs ])

type Jump = (Maybe (Max Int), Vertex)

bottleneck :: Int -> [Road] -> Int -> Int -> Maybe Int
bottleneck n tree = \a b -> do
    guard (top IM.! a == top IM.! b)
    getMax <$> meet a b
  where
    forest = dff (undirected n tree)
    top    = IM.fromList [ (v, rootLabel t) | t <- forest, v <- flatten t ]
    depth  = IM.fromList [ (v, d) | t <- forest, (d, vs) <- zip [0 :: Int ..] (levels t), v <- vs ]
    tolls  = [ (e, c) | Road a b c <- tree, e <- [(a, b), (b, a)] ]
    links (Node v ts) = [ (w, (Max <$> lookup (v, w) tolls, v)) | Node w _ <- ts ] ++ concatMap links ts

    jumps :: [Array Vertex Jump]
    jumps = reverse . take 4 . iterate (\j -> fmap (>>= (j !)) j) $
      listArray (1, n) (map pure [1 .. n]) // concatMap links forest

    meet a b
      | depth IM.! a < depth IM.! b = meet b a
      | otherwise = fst $ do
          a' <- foldM (\v j -> if depth IM.! snd (j ! v) >= depth IM.! b then j ! v else pure v) a jumps
          (x, y) <- foldM climb (a', b) jumps
          unless (x == y) (void (last jumps ! x >> last jumps ! y))
    climb (x, y) j | snd (j ! x) == snd (j ! y) = pure (x, y)
                   | otherwise                  = (,) <$> j ! x <*> j ! y

main :: IO ()
main = do
  Problem{..} <- evalState problem . words <$> getContents
  let tree  = kruskal towns roads
      whole = undirected towns roads
      query = bottleneck towns tree
  print (foldl' (+) 0 (map toll tree))
  putStr . drawForest . map (fmap show) . dff $ undirected towns tree
  print (map length (components whole), map flatten (bcc whole))
  print (elems (outdegree whole), path whole 1 towns, reachable whole towns)
  forM_ queries $ \q -> putStrLn (show q ++ " " ++ maybe "none" show (uncurry query q))
