-- A puzzle solution: a small virtual machine whose runs are lazy streams, wired into a feedback loop.
{-# LANGUAGE BlockArguments, LambdaCase, PatternSynonyms, ViewPatterns, RecordWildCards, DerivingStrategies,
             GeneralizedNewtypeDeriving, DeriveTraversable #-}
module Main where

import           Data.Bool (bool)
import           Data.Foldable (maximumBy)
import           Data.Function (fix, on, (&))
import           Data.IntMap (IntMap)
import qualified Data.IntMap as IntMap
import           Data.List (permutations)
import           Data.Traversable (mapAccumL)

newtype Addr = Addr Int
  deriving stock (Eq, Ord)
  deriving newtype (Show, Num, Enum)

data Machine = Machine { pc :: !Addr, base :: !Addr, memory :: !(IntMap Int) }

boot :: [Int] -> Machine
boot = Machine 0 0 . IntMap.fromDistinctAscList . zip [0..]

(!) :: Machine -> Addr -> Int
m ! Addr a = IntMap.findWithDefault 0 a (memory m)

poke :: Addr -> Int -> Machine -> Machine
poke (Addr a) 0 m = m { memory = IntMap.delete a (memory m) }
poke (Addr a) v m = m { memory = IntMap.insert a v (memory m) }

pattern Position, Immediate, Relative :: Int
pattern Position  = 0
pattern Immediate = 1
pattern Relative  = 2

-- | An instruction word, split into its parameter modes and its operation.
pattern Word :: Int -> Int -> Int
pattern Word modes op <- ((`quotRem` 100) -> (modes, op))
  where Word modes op = modes * 100 + op
{-# COMPLETE Word #-}

data Op a
  = Add a a a | Mul a a a | Inp a | Out a | Jnz a a | Jz a a | Lt a a a | Eq a a a | Arb a | Hlt
  deriving stock (Show, Functor, Foldable, Traversable)

decode :: Int -> Maybe (Op Int)
decode (Word modes op) = snd . mapAccumL (\m () -> m `quotRem` 10) modes <$> lookup op table
  where
    table = (99, Hlt) : zip [1..]
      [Add () () (), Mul () () (), Inp (), Out (), Jnz () (), Jz () (), Lt () () (), Eq () () (), Arb ()]

data Effect
  = Halt Machine
  | Input (Int -> Effect)
  | Output !Int Effect
  | Fault String

run :: Machine -> Effect
run m@Machine{..} =
  case snd . mapAccumL locate (succ pc) <$> decode (m ! pc) of
    Nothing -> Fault ("bad opcode " ++ show (m ! pc) ++ " at " ++ show pc)
    Just op ->
      let m'        = m { pc = pc + 1 + fromIntegral (length op) }
          store c v = m' & poke c v & run
          jump t c  = run if c then m { pc = Addr (m ! t) } else m'
      in case op of
        Add a b c -> store c do m!a + m!b
        Mul a b c -> store c do m!a * m!b
        Lt  a b c -> store c do bool 0 1 (m!a < m!b)
        Eq  a b c -> store c do bool 0 1 (m!a == m!b)
        Inp a     -> Input \v -> store a v
        Out a     -> Output (m!a) (run m')
        Jnz a t   -> jump t (m!a /= 0)
        Jz  a t   -> jump t (m!a == 0)
        Arb a     -> run m' { base = base + Addr (m!a) }
        Hlt       -> Halt m
  where
    locate p mode = (succ p, case mode of
      Position  -> Addr (m ! p)
      Immediate -> p
      Relative  -> base + Addr (m ! p)
      _         -> error "bad mode")

stream :: [Int] -> [Int] -> [Int]
stream = go . run . boot
  where
    go (Output o e) is       = o : go e is
    go (Input k)    (i : is) = go (k i) is
    go Input{}      []       = error "starved"
    go Halt{}       _        = []
    go (Fault why)  _        = error why

amplify :: [Int] -> [Int] -> Int
amplify program phases = last $ fix \out -> foldl (\signal p -> stream program (p : signal)) (0 : out) phases

listing :: [Int] -> [String]
listing = go (Addr 0)
  where
    go _ [] = []
    go a (w : ws)
      | Just op <- decode w, (args, rest) <- splitAt (length op) ws
      = (show a ++ "\t" ++ show (snd (mapAccumL (\(x : xs) md -> (xs, (md, x))) args op)))
        : go (a + 1 + Addr (length op)) rest
      | otherwise = [show a ++ "\tdata " ++ unwords (map show (w : ws))]

main :: IO ()
main = do
  [amplifier, countdown, broken] <- map (\l -> read ("[" ++ l ++ "]")) . lines <$> getContents
  mapM_ putStrLn (listing amplifier)
  print $ maximumBy (compare `on` snd) [ (ps, amplify amplifier ps) | ps <- permutations [5..7] ]
  print (stream countdown [9])
  flip fix (run (boot (Word 1 4 : 77 : broken))) \loop -> \case
    Output o e -> print o >> loop e
    Input k    -> loop (k 0)
    Fault why  -> putStrLn why
    Halt m     -> print (memory m)
