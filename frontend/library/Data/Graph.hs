-- | Directed graphs, with the algorithms that King and Launchbury build on depth-first search. Each takes linear time.
module Data.Graph
  ( Graph, Bounds, Edge, Vertex, Table, buildG, graphFromEdges, graphFromEdges', transposeG
  , vertices, edges, outdegree, indegree, dfs, dff, topSort, reverseTopSort, components, scc, bcc, reachable, path
  , SCC (..), stronglyConnComp, stronglyConnCompR, flattenSCC, flattenSCCs, Tree (Node), Forest
  ) where

import Control.Applicative ((<|>))
import Data.Array
import Data.Functor.Classes
import Data.List (foldl', sortBy)
import Data.Maybe (mapMaybe)
import Data.Tree
import Internal.DeepSeq (NFData (..))
import Internal.Primitive (Bytes, unsafePerformIO)

foreign import prim "newBytes#" newMarks :: Int -> IO Bytes
foreign import prim "readWord8#" readMark :: Bytes -> Int -> IO Int
foreign import prim "writeWord8#" writeMark :: Bytes -> Int -> Int -> IO ()

-- | A point of a graph.
type Vertex = Int

-- | A value for each vertex.
type Table a = Array Vertex a

-- | The successors of each vertex.
type Graph = Array Vertex [Vertex]

-- | An arrow from the first vertex to the second.
type Edge = (Vertex, Vertex)

-- | The least and the greatest vertex.
type Bounds = (Vertex, Vertex)

-- | A largest group of vertices that all reach each other.
data SCC vertex
  = AcyclicSCC vertex -- ^ One vertex that is on no cycle.
  | CyclicSCC [vertex] -- ^ Vertices that are on cycles.
  deriving (Eq, Show, Read, Functor, Foldable, Traversable)

instance NFData a => NFData (SCC a) where
  rnf component = rnf (flattenSCC component)

instance Eq1 SCC where
  liftEq same (AcyclicSCC x) (AcyclicSCC y) = same x y
  liftEq same (CyclicSCC xs) (CyclicSCC ys) = liftEq same xs ys
  liftEq _ _ _ = False

instance Show1 SCC where
  liftShowsPrec one _ context (AcyclicSCC vertex) = showsUnaryWith one "AcyclicSCC" context vertex
  liftShowsPrec _ many context (CyclicSCC members) = showsUnaryWith (const many) "CyclicSCC" context members

instance Read1 SCC where
  liftReadPrec one many =
    readData (readUnaryWith one "AcyclicSCC" AcyclicSCC <|> readUnaryWith many "CyclicSCC" CyclicSCC)
  liftReadListPrec = liftReadListPrecDefault

-- | The graph with these edges. The successors of a vertex are in the reverse of their order in the list.
buildG :: Bounds -> [Edge] -> Graph
buildG limits arrows = accumArray (flip (:)) [] limits arrows

-- | Numbers nodes in the order of their keys, and drops edges to unknown keys. It also gives the ways there and back.
graphFromEdges :: Ord key => [(node, key, [key])] -> (Graph, Vertex -> (node, key, [key]), key -> Maybe Vertex)
graphFromEdges nodes = (fmap (\(_, _, targets) -> mapMaybe vertexOf targets) table, (table !), vertexOf)
  where
    table = listArray (0, length nodes - 1) (sortBy (\(_, a, _) (_, b, _) -> compare a b) nodes)
    vertexOf wanted = uncurry search (bounds table)
      where
        search low high
          | low > high = Nothing
          | otherwise = case compare wanted key of
              LT -> search low (middle - 1)
              EQ -> Just middle
              GT -> search (middle + 1) high
          where
            !middle = (low + high) `div` 2
            (_, key, _) = table ! middle

-- | 'graphFromEdges' without the way from keys to vertices.
graphFromEdges' :: Ord key => [(node, key, [key])] -> (Graph, Vertex -> (node, key, [key]))
graphFromEdges' nodes = case graphFromEdges nodes of
  (graph, nodeOf, _) -> (graph, nodeOf)

-- | The graph with every edge turned round.
transposeG :: Graph -> Graph
transposeG graph = buildG (bounds graph) [(to, from) | from <- vertices graph, to <- graph ! from]

-- | The vertices, from the least.
vertices :: Graph -> [Vertex]
vertices graph = indices graph

-- | The edges, in the order of their sources.
edges :: Graph -> [Edge]
edges graph = [(from, to) | from <- vertices graph, to <- graph ! from]

-- | How many edges leave each vertex.
outdegree :: Graph -> Array Vertex Int
outdegree graph = fmap length graph

-- | How many edges enter each vertex.
indegree :: Graph -> Array Vertex Int
indegree graph = accumArray (+) 0 (bounds graph) [(to, 1) | targets <- elems graph, to <- targets]

-- Runs a search. It is given an action that marks a vertex and tells whether that is the first time.
searching :: Graph -> ((Vertex -> IO Bool) -> IO a) -> a
searching graph search = unsafePerformIO $ do
  marks <- newMarks (length graph)
  search $ \vertex -> do
    let !position = index (bounds graph) vertex
    mark <- readMark marks position
    writeMark marks position 1
    return (mark == 0)

-- | The trees that a depth-first search from each of the vertices in turn finds. No vertex is found twice.
dfs :: Graph -> [Vertex] -> Forest Vertex
dfs graph roots = searching graph $ \isNew ->
  let go [] = return []
      go (vertex : others) = isNew vertex >>= \case
        False -> go others
        True -> do
          children <- go (graph ! vertex)
          siblings <- go others
          return (Node vertex children : siblings)
   in go roots

-- | 'dfs' from all the vertices.
dff :: Graph -> Forest Vertex
dff graph = dfs graph (vertices graph)

-- | The vertices, each before those that it reaches, unless they reach it too.
topSort :: Graph -> [Vertex]
topSort graph = searching graph $ \isNew ->
  let go finished [] = return finished
      go finished (vertex : others) = isNew vertex >>= \case
        False -> go finished others
        True -> go finished (graph ! vertex) >>= \below -> go (vertex : below) others
   in go [] (vertices graph)

-- | The reverse of 'topSort'.
reverseTopSort :: Graph -> [Vertex]
reverseTopSort graph = reverse (topSort graph)

-- | A tree for each part that is connected, if edges count in both directions.
components :: Graph -> Forest Vertex
components graph = dff (accum (flip (:)) (fmap reverse graph) [(to, from) | (from, to) <- edges graph])

-- | A tree for each strongly connected component, after those that it reaches.
scc :: Graph -> Forest Vertex
scc graph = dfs graph (topSort (transposeG graph))

-- What a subtree of the search adds to the biconnected component above it: the earliest vertex that it has an edge to,
-- by the order of discovery, then its vertices in that component, then the components that hang from those.
data Portion = Portion !Int ([Vertex] -> [Vertex]) (Forest [Vertex] -> Forest [Vertex])

-- | The biconnected components of a graph whose edges go both ways. Each is above those that hang from its vertices.
bcc :: Graph -> Forest [Vertex]
bcc graph = [component root (portion child) | Node root children <- forest, child <- children]
  where
    forest = dff graph
    discovery = array (bounds graph) (zip (concatMap flatten forest) [0 ..])
    component joint (Portion _ members hanging) = Node (joint : members []) (hanging [])
    portion (Node vertex children) = foldl' absorb (Portion earliest (vertex :) id) (map portion children)
      where
        own = discovery ! vertex
        earliest = foldl' (\best next -> min best (discovery ! next)) own (graph ! vertex)
        absorb (Portion best members hanging) child@(Portion reach more lower)
          | reach < own = Portion (min best reach) (members . more) (hanging . lower)
          | otherwise = Portion best members (hanging . (component vertex child :))

-- | The vertices that one reaches, with itself first.
reachable :: Graph -> Vertex -> [Vertex]
reachable graph from = concatMap flatten (dfs graph [from])

-- | Whether the first vertex reaches the second.
path :: Graph -> Vertex -> Vertex -> Bool
path graph from to = to `elem` reachable graph from

-- | The strongly connected components of nodes that name their successors by key, each after those that it reaches.
stronglyConnComp :: Ord key => [(node, key, [key])] -> [SCC node]
stronglyConnComp nodes = map (fmap (\(node, _, _) -> node)) (stronglyConnCompR nodes)

-- | 'stronglyConnComp' that keeps the keys and the successors.
stronglyConnCompR :: Ord key => [(node, key, [key])] -> [SCC (node, key, [key])]
stronglyConnCompR nodes = map classify (scc graph)
  where
    (graph, nodeOf) = graphFromEdges' nodes
    classify (Node vertex []) | vertex `notElem` graph ! vertex = AcyclicSCC (nodeOf vertex)
    classify tree = CyclicSCC (map nodeOf (flatten tree))

-- | The vertices of a component.
flattenSCC :: SCC vertex -> [vertex]
flattenSCC (AcyclicSCC vertex) = [vertex]
flattenSCC (CyclicSCC members) = members

-- | The vertices of all the components.
flattenSCCs :: [SCC a] -> [a]
flattenSCCs groups = concatMap flattenSCC groups
