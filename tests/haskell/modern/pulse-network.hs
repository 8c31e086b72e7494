-- A puzzle solution: pulses travel through flip-flops and gates, simulated in RWS with a sequence as the queue.
{-# LANGUAGE FlexibleContexts #-}
{-# LANGUAGE LambdaCase #-}
{-# LANGUAGE MultiWayIf #-}
{-# LANGUAGE NamedFieldPuns #-}
{-# LANGUAGE OverloadedStrings #-}
{-# LANGUAGE GeneralizedNewtypeDeriving #-}
{-# LANGUAGE PatternSynonyms #-}
module Main where

import Control.Monad.RWS.Strict
import Data.Foldable (toList)
import Data.Map.Strict (Map, (!?))
import qualified Data.Map.Strict as M
import Data.Sequence (Seq, pattern Empty, pattern (:<|), (><))
import qualified Data.Sequence as Seq
import Data.Set (Set)
import qualified Data.Set as S
import Data.String (IsString (..))

newtype Name = Name String deriving (Eq, Ord, IsString)

instance Show Name where
  showsPrec _ (Name n) = showString n

data Level = Low | High deriving (Eq, Ord, Show)

data Gate = Broadcast | FlipFlop | Nand deriving (Eq, Show)

data Pulse = Pulse { from :: Name, level :: Level, to :: Name }

instance Show Pulse where
  show Pulse{from, level, to} = concat [show from, " -", show level, "-> ", show to]

data Wiring = Wiring
  { gates  :: Map Name (Gate, [Name])
  , inputs :: Map Name (Set Name)
  }

data Memory = Memory
  { lit   :: !(Set Name)
  , highs :: !(Map Name (Set Name))
  } deriving (Eq, Ord, Show)

type Sim = RWS Wiring (Seq Pulse) Memory

parseWiring :: String -> Wiring
parseWiring text = Wiring { gates, inputs }
  where
    gates  = M.fromList (map (entry . words . filter (/= ',')) (lines text))
    inputs = M.unionsWith S.union
      [ M.fromSet (const (S.singleton n)) (S.fromList outs) | (n, (_, outs)) <- M.assocs gates ]
    entry = \case
      ('%' : n) : "->" : outs -> (fromString n, (FlipFlop, map fromString outs))
      ('&' : n) : "->" : outs -> (fromString n, (Nand, map fromString outs))
      n : "->" : outs         -> (fromString n, (Broadcast, map fromString outs))
      other                   -> error ("cannot read " ++ unwords other)

toggle :: Ord a => a -> Set a -> Set a
toggle x s = (if x `S.member` s then S.delete else S.insert) x s

react :: (MonadReader Wiring m, MonadState Memory m) => Gate -> Pulse -> m (Maybe Level)
react gate Pulse{from, level, to} = if
  | gate == Broadcast -> pure (Just level)
  | gate == FlipFlop, High <- level -> pure Nothing
  | gate == FlipFlop -> state $ \m ->
      (Just (if to `elem` lit m then Low else High), m { lit = toggle to (lit m) })
  | otherwise -> do
      let remember = nonEmpty . (if level == High then S.insert else S.delete) from . maybe S.empty id
          nonEmpty s = s <$ guard (not (null s))
      modify $ \m -> m { highs = M.alter remember to (highs m) }
      wanted <- asks ((!? to) . inputs)
      have   <- gets ((!? to) . highs)
      pure $ Just $ if wanted == have then Low else High

press :: Sim ()
press = drain (Seq.singleton (Pulse "button" Low "broadcaster"))
  where
    drain Empty = return ()
    drain (p :<| queue) = do
      tell (pure p)
      asks (M.lookup (to p) . gates) >>= \case
        Nothing -> drain queue
        Just (gate, outs) -> do
          answer <- react gate p
          drain (queue >< Seq.fromList [ Pulse (to p) l o | l <- toList answer, o <- outs ])

-- | Presses the button until the whole network is in a state that it has been in before.
period :: Sim (Int, Int)
period = censor (const mempty) (go M.empty 0)
  where
    go seen n = do
      now <- get
      case M.insertLookupWithKey (\_ _ old -> old) now n seen of
        (Just first, _)  -> pure (first, n - first)
        (Nothing, seen') -> press >> go seen' (n + 1)

firstLow :: Name -> Sim Int
firstLow name = fix (\again n -> do
  (_, Any hit) <- listens (foldMap (\p -> Any (to p == name && level p == Low))) press
  if hit then pure n else again (n + 1)) 1

main :: IO ()
main = do
  wiring <- parseWiring <$> getContents
  let blank = Memory mempty mempty
      (after, pulses) = execRWS press wiring blank
  mapM_ print pulses
  print after
  let (lows, rest) = Seq.partition ((== Low) . level) . snd $ execRWS (replicateM_ 40 press) wiring blank
  print (length lows, length rest, length lows * length rest)
  print (fst (evalRWS period wiring blank))
  print (fst (evalRWS (firstLow "rx") wiring blank))
  print (M.keysSet (inputs wiring) S.\\ M.keysSet (gates wiring))
