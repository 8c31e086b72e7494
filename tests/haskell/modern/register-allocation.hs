-- A compiler course's back end: three-address code, liveness by iteration, and colouring of the interference graph.
{-# LANGUAGE DeriveTraversable #-}
{-# LANGUAGE FlexibleContexts #-}
{-# LANGUAGE ImportQualifiedPost #-}
{-# LANGUAGE LambdaCase #-}
{-# LANGUAGE NamedFieldPuns #-}
{-# LANGUAGE OverloadedLists #-}
{-# LANGUAGE TupleSections #-}
{-# LANGUAGE TypeApplications #-}

module Main (main) where

import Control.Monad.State
import Control.Monad.Writer
import Data.Foldable
import Data.IntMap.Strict (IntMap)
import Data.IntMap.Strict qualified as IntMap
import Data.IntSet (IntSet)
import Data.IntSet qualified as IntSet
import Data.Map.Strict (Map)
import Data.Map.Strict qualified as Map
import Data.Ord (comparing)
import Data.Sequence (Seq)
import Data.Sequence qualified as Seq
import Text.Printf (printf)

data Expr = Const Int | Name String | Binary Char Expr Expr

data Stmt = Assign String Expr | Loop Expr [Stmt] | Output Expr

type Temp = Int

type Label = Int

data Instr r
  = Load r Int
  | Move r r
  | Arith Char r r r
  | JumpIfZero r Label
  | Jump Label
  | Mark Label
  | Write r
  deriving (Show, Functor, Foldable, Traversable)

data Supply = Supply {counter :: !Int, homes :: !(Map String Temp)}

type Lower = WriterT (Seq (Instr Temp)) (State Supply)

unique :: MonadState Supply m => m Int
unique = state $ \s@Supply {counter} -> (counter, s {counter = counter + 1})

home :: String -> Lower Temp
home x = gets (Map.lookup x . homes) >>= maybe allocate pure
  where
    allocate = do
      t <- unique
      t <$ modify (\s -> s {homes = Map.insert x t (homes s)})

lowerExpr :: Expr -> Lower Temp
lowerExpr = \case
  Name x -> home x
  Const n -> unique >>= \t -> writer (t, [Load t n])
  Binary op a b -> do
    x <- lowerExpr a
    y <- lowerExpr b
    t <- unique
    writer (t, [Arith op t x y])

lower :: Stmt -> Lower ()
lower = \case
  Assign x e -> tell . pure =<< (Move <$> home x <*> lowerExpr e)
  Output e -> tell . pure . Write =<< lowerExpr e
  Loop c body -> do
    (top, end) <- (,) <$> unique <*> unique
    tell [Mark top]
    t <- lowerExpr c
    tell [JumpIfZero t end]
    traverse_ lower body
    tell [Jump top, Mark end]

defsAndUses :: Instr Temp -> (IntSet, IntSet)
defsAndUses = \case
  Load d _ -> ([d], [])
  Move d s -> ([d], [s])
  Arith _ d a b -> ([d], [a, b])
  other -> ([], IntSet.fromList (toList other))

labels :: Seq (Instr r) -> IntMap Int
labels = Seq.foldlWithIndex (\m i -> \case Mark l -> IntMap.insert l i m; _ -> m) []

-- | What is live after each instruction, and the number of rounds that it took to find out.
liveness :: Seq (Instr Temp) -> (Int, Seq IntSet)
liveness code = go 1 (mempty <$ code)
  where
    targets = labels code
    successors :: Int -> [Int]
    successors i = case Seq.index code i of
      Jump l -> [targets IntMap.! l]
      JumpIfZero _ l -> [targets IntMap.! l, i + 1]
      _ -> [i + 1 | i + 1 < length code]
    before out j = let (d, u) = defsAndUses (Seq.index code j) in u <> (Seq.index out j IntSet.\\ d)
    go n out
      | out' == out = (n, out)
      | otherwise = go (n + 1) out'
      where
        out' = Seq.foldrWithIndex (\i _ o -> Seq.update i (foldMap (before o) (successors i)) o) out code

type Graph = IntMap IntSet

interference :: Seq (Instr Temp) -> Seq IntSet -> Graph
interference code = IntMap.fromListWith IntSet.union . fold . Seq.zipWith clashes code
  where
    clashes instr live = do
      d <- IntSet.elems (fst (defsAndUses instr))
      let others = case instr of
            Move _ s -> live IntSet.\\ [d, s]
            _ -> IntSet.delete d live
      (d, others) : map (,[d]) (IntSet.toList others)

data Place = Register Int | Slot Temp deriving (Eq, Ord)

instance Show Place where
  show (Register r) = 'r' : show r
  show (Slot t) = printf "[sp+%d]" (8 * t)

colour :: Int -> Graph -> IntMap Place
colour k graph
  | IntMap.null graph = []
  | otherwise = IntMap.insert t place rest
  where
    (t, neighbours) = minimumBy (comparing (IntSet.size . snd)) (IntMap.toList graph)
    rest = colour k (IntSet.delete t <$> IntMap.delete t graph)
    taken = IntMap.restrictKeys rest neighbours
    place = maybe (Slot t) id (find (`notElem` taken) (map Register [0 .. k - 1]))

simulate :: Ord r => Seq (Instr r) -> [Int]
simulate code = go 0 Map.empty
  where
    go pc regs = flip foldMap (code Seq.!? pc) $ \case
      Load d n -> set d n
      Move d s -> set d (regs Map.! s)
      Arith op d a b -> set d ((operators Map.! op) (regs Map.! a) (regs Map.! b))
      JumpIfZero r l | regs Map.! r == 0 -> go (targets IntMap.! l) regs
      Jump l -> go (targets IntMap.! l) regs
      Write r -> regs Map.! r : go (pc + 1) regs
      _ -> go (pc + 1) regs
      where
        set d v = go (pc + 1) (Map.insert d v regs)
    targets = labels code
    operators = [('+', (+)), ('-', (-)), ('*', (*))] :: Map Char (Int -> Int -> Int)

source :: [Stmt]
source =
  [ Assign "a" (Const 0), Assign "b" (Const 1), Assign "n" (Const 8), Assign "squares" (Const 0)
  , Loop (Name "n")
      [ Assign "t" (Binary '+' (Name "a") (Name "b"))
      , Assign "squares" (Binary '+' (Name "squares") (Binary '*' (Name "b") (Name "b")))
      , Assign "a" (Name "b"), Assign "b" (Name "t")
      , Assign "n" (Binary '-' (Name "n") (Const 1))
      , Output (Name "a")
      ]
  , Output (Binary '-' (Name "squares") (Binary '*' (Name "a") (Name "b")))
  ]

main :: IO ()
main = do
  let (code, Supply {homes}) = runState (execWriterT (mapM_ lower source)) (Supply 0 [])
      (rounds, live) = liveness code
      graph = interference code live
  printf "%d instructions, %d rounds, %s\n" (length code) rounds (show homes)
  sequence_ $ Seq.mapWithIndex
    (\i (instr, l) -> printf "%02d  %-22s %s\n" i (show instr) (show (IntSet.toList l)) :: IO ())
    (Seq.zip code live)
  print (simulate code)
  for_ @[] [3, 6] $ \k -> do
    let places = colour k graph
        final = Seq.filter (\case Move d s -> d /= s; _ -> True) (fmap (places IntMap.!) <$> code)
    print (k, length final, fmap (places IntMap.!) homes)
    print (simulate final == simulate code)
