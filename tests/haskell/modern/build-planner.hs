-- A small tool: order the targets of a makefile, find its cycles and its critical path. A cycle makes it exit with 2.
{-# LANGUAGE LambdaCase #-}
{-# LANGUAGE NamedFieldPuns #-}
{-# LANGUAGE OverloadedStrings #-}
{-# LANGUAGE TupleSections #-}
module Main (main) where

import Prelude hiding ((<>))

import Control.Monad (unless)
import Control.Monad.Trans.Class (lift)
import Control.Monad.Trans.State (StateT, execStateT, gets, modify)
import Control.Monad.Trans.Writer (Writer, runWriter, tell)
import Data.Foldable (maximumBy, traverse_)
import Data.Graph
import Data.List (insert, sort, sortOn)
import qualified Data.Map as Map
import qualified Data.Map.Merge.Strict as Merge
import Data.Maybe (mapMaybe)
import Data.Ord (comparing)
import qualified Data.Set as Set
import Data.Tree
import System.Exit
import System.IO
import Text.PrettyPrint

type Target = String

data Rule = Rule
  { target  :: Target
  , seconds :: Int
  , needs   :: [Target]
  } deriving (Eq, Show, Read)

type Rules = Map.Map Target Rule

parseRule :: String -> Maybe Rule
parseRule line = case break (== ':') (takeWhile (/= '#') line) of
  (before, ':' : after) | [t, cost] <- words before, [(n, "s")] <- reads cost -> Just (Rule t n (words after))
  _ -> Nothing

node :: Rule -> (Rule, Target, [Target])
node r@Rule{target, needs} = (r, target, needs)

-- | The longest chain that ends at each target. The map refers to itself, so it has to be lazy.
criticalPaths :: Rules -> Map.Map Target (Int, [Target])
criticalPaths rules = paths
  where
    paths = Map.map longest rules
    longest Rule{target, seconds, needs} =
      let (t, chain) = maximumBy (comparing fst) ((0, []) : mapMaybe (`Map.lookup` paths) needs)
      in  (t + seconds, target : chain)

-- | List scheduling on a number of workers: when each target starts.
schedule :: Int -> Rules -> [(Int, Target)]
schedule workers rules = go 0 [] Set.empty rules
  where
    go now running done waiting
      | length running < workers, r : _ <- sortOn (negate . seconds) (Map.elems ready) =
          (now, target r) : go now (insert (now + seconds r, target r) running) done (Map.delete (target r) waiting)
      | (t, finished) : others <- running = go t others (Set.insert finished done) waiting
      | otherwise = [(now, "(end)")]
      where
        ready = Map.filter (all (\n -> n `Set.member` done || n `Map.notMember` rules) . needs) waiting

-- | Rebuilds a target if anything below it has changed.
rebuild :: Rules -> Set.Set Target -> Target -> StateT (Map.Map Target Bool) (Writer [Target]) Bool
rebuild rules touched = visit
  where
    visit t = gets (Map.lookup t) >>= \case
      Just dirty -> return dirty
      Nothing -> do
        dirty <- case Map.lookup t rules of
          Nothing -> return (t `Set.member` touched)
          Just r -> do
            stale <- or <$> traverse visit (needs r)
            lift (tell [t | stale])
            return stale
        modify (Map.insert t dirty)
        return dirty

delays :: Map.Map Target Int -> Map.Map Target Int -> Map.Map Target Int
delays = Merge.merge Merge.dropMissing Merge.dropMissing $
  Merge.zipWithMaybeMatched (\_ slow fast -> if slow > fast then Just (slow - fast) else Nothing)

section :: Doc -> [Doc] -> IO ()
section title items =
  putStrLn . renderStyle (Style PageMode 60 1) $ hang (title <> colon) 4 (fsep (punctuate comma items))

main :: IO ()
main = do
  everything <- mapMaybe parseRule . lines <$> getContents
  let sccs = stronglyConnComp (map node everything)
      cycles = [sort (map target rs) | CyclicSCC rs <- sccs]
      (graph, fromVertex, toVertex) = graphFromEdges (map node everything)
      name v = let (_, t, _) = fromVertex v in t
      doomed = Set.fromList . map name . concatMap flatten . dfs (transposeG graph) $ mapMaybe toVertex (concat cycles)
      rules = Map.fromList [(target r, r) | r <- everything] `Map.withoutKeys` doomed
      starts k = Map.fromList [(t, s) | (s, t) <- schedule k rules]
      (time, chain) = criticalPaths rules Map.! "app"
  section "order" [text t | t <- map name (reverse (topSort graph)), t `Set.notMember` doomed]
  section "components" (map (brackets . hsep . map (text . target) . flattenSCC) sccs)
  section "sources" (map text (Set.toList (foldMap (Set.fromList . needs) rules Set.\\ Map.keysSet rules)))
  putStr . drawTree $ unfoldTree (\t -> (t, filter (`Map.member` rules) (needs (rules Map.! t)))) "app"
  section ("critical path" <+> parens (int time <> "s")) (map text (reverse chain))
  traverse_ (\k -> section (int k <+> "at once") [text t <> "@" <> int s | (s, t) <- schedule k rules]) [1, 3]
  print (delays (starts 2) (starts 3))
  let (_, redone) = runWriter (execStateT (rebuild rules (Set.singleton "grammar.y") "dist") Map.empty)
  section "after touching grammar.y" (map text redone)
  print (read (show (rules Map.! "lexer.o")) :: Rule)
  unless (null cycles) $ do
    hPutStrLn stderr . render $ "cycles:" $$ nest 2 (vcat [hcat (punctuate " <-> " (map text c)) | c <- cycles])
    hPrint stderr doomed
    exitWith (ExitFailure 2)
