-- | Trees in which a node has a label and any number of children.
module Data.Tree
  ( Tree (..), Forest, unfoldTree, unfoldForest, unfoldTreeM, unfoldForestM, unfoldTreeM_BF, unfoldForestM_BF
  , foldTree, flatten, levels, drawTree, drawForest
  ) where

import Control.Applicative (Applicative (..))
import Control.Monad.Fix (MonadFix (..))
import Control.Monad.Zip (MonadZip (..))
import Data.Foldable (Foldable (..))
import Data.Functor.Classes
import Internal.DeepSeq (NFData (..))
import Internal.Read (expectIdent, expectPunctuation)
import Text.Read (ReadPrec, parens, prec, reset)

-- | A label above a list of trees.
data Tree a = Node {rootLabel :: a, subForest :: [Tree a]}
  deriving (Eq, Show, Read)

-- | Trees side by side.
type Forest a = [Tree a]

-- | Grows a tree from a seed. The function gives a seed's label, and the seeds of its children.
unfoldTree :: (b -> (a, [b])) -> b -> Tree a
unfoldTree grow first = go first
  where
    go seed = let (label, seeds) = grow seed in Node label (map go seeds)

-- | 'unfoldTree' for each seed.
unfoldForest :: (b -> (a, [b])) -> [b] -> [Tree a]
unfoldForest grow seeds = map (unfoldTree grow) seeds

-- | 'unfoldTree' with actions, which run depth first.
unfoldTreeM :: Monad m => (b -> m (a, [b])) -> b -> m (Tree a)
unfoldTreeM grow seed = do
  (label, seeds) <- grow seed
  children <- unfoldForestM grow seeds
  return (Node label children)

-- | 'unfoldForest' with actions, which run depth first.
unfoldForestM :: Monad m => (b -> m (a, [b])) -> [b] -> m [Tree a]
unfoldForestM grow seeds = mapM (unfoldTreeM grow) seeds

-- | 'unfoldTree' with actions, which run level by level.
unfoldTreeM_BF :: Monad m => (b -> m (a, [b])) -> b -> m (Tree a)
unfoldTreeM_BF grow seed = fmap head (unfoldForestM_BF grow [seed])

-- | 'unfoldForest' with actions, which run level by level.
unfoldForestM_BF :: Monad m => (b -> m (a, [b])) -> [b] -> m [Tree a]
unfoldForestM_BF _ [] = return []
unfoldForestM_BF grow seeds = do
  level <- mapM (\seed -> grow seed >>= (return $!)) seeds
  lower <- unfoldForestM_BF grow (concatMap snd level)
  return (adopt level lower)
  where
    adopt [] _ = []
    adopt ((label, own) : others) trees = case splitAt (length own) trees of
      (children, rest) -> Node label children : adopt others rest

-- | Replaces each node by a function of its label and of the results for its children.
foldTree :: (a -> [b] -> b) -> Tree a -> b
foldTree combine tree = go tree
  where
    go (Node label children) = combine label (map go children)

-- | The labels, each before those under it.
flatten :: Tree a -> [a]
flatten tree = toList tree

-- | The labels at each depth.
levels :: Tree a -> [[a]]
levels tree = go [tree]
  where
    go [] = []
    go level = map rootLabel level : go (concatMap subForest level)

-- | A drawing of the tree, with the children indented below their parent.
drawTree :: Tree String -> String
drawTree tree = unlines (picture tree)
  where
    picture (Node label children) = lines label ++ hang children
    hang [] = []
    hang [child] = indent "`- " "   " child
    hang (child : others) = indent "+- " "|  " child ++ hang others
    indent first later child = "|" : zipWith (++) (first : repeat later) (picture child)

-- | The drawings of the trees, each followed by an empty line.
drawForest :: [Tree String] -> String
drawForest trees = unlines (map drawTree trees)

instance Functor Tree where
  fmap f tree = foldTree (\label children -> Node (f label) children) tree

instance Applicative Tree where
  pure label = Node label []
  functions <*> arguments = liftA2 id functions arguments
  liftA2 f (Node x xs) second@(Node y ys) = Node (f x y) (map (fmap (f x)) ys ++ map (\t -> liftA2 f t second) xs)

instance Monad Tree where
  Node x children >>= next = case next x of
    Node y grown -> Node y (grown ++ map (>>= next) children)

instance MonadFix Tree where
  mfix grow = case grown of
    Node x children -> Node x [mfix (\y -> subForest (grow y) !! position) | (position, _) <- zip [0 ..] children]
    where
      grown = grow (rootLabel grown)

instance MonadZip Tree where
  mzipWith f (Node x xs) (Node y ys) = Node (f x y) (zipWith (mzipWith f) xs ys)
  munzip (Node (x, y) children) = let (xs, ys) = unzip (map munzip children) in (Node x xs, Node y ys)

instance Foldable Tree where
  foldMap f tree = foldTree (\label children -> f label `mappend` fold children) tree
  foldr step end tree = go tree end
    where
      go (Node label children) rest = step label (foldr go rest children)
  foldl' step start tree = go start tree
    where
      go total (Node label children) = let !next = step total label in foldl' go next children
  null _ = False

instance Traversable Tree where
  traverse action tree = go tree
    where
      go (Node label children) = liftA2 Node (action label) (traverse go children)

instance NFData a => NFData (Tree a) where
  rnf (Node label children) = rnf label `seq` rnf children

instance Eq1 Tree where
  liftEq same (Node x xs) (Node y ys) = same x y && liftEq (liftEq same) xs ys

instance Ord1 Tree where
  liftCompare order (Node x xs) (Node y ys) = order x y <> liftCompare (liftCompare order) xs ys

instance Show1 Tree where
  liftShowsPrec one many context (Node label children) = showParen (context > 10) $
    showString "Node {rootLabel = " . one 0 label . showString ", subForest = " . liftShowList one many children
      . showChar '}'

instance Read1 Tree where
  liftReadPrec one many = parens . prec 10 $ do
    label <- expectIdent "Node" >> field "{" "rootLabel" one
    children <- field "," "subForest" (liftReadListPrec one many)
    Node label children <$ expectPunctuation "}"
    where
      field :: String -> String -> ReadPrec a -> ReadPrec a
      field before name value = expectPunctuation before >> expectIdent name >> expectPunctuation "=" >> reset value
  liftReadListPrec = liftReadListPrecDefault
