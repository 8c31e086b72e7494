-- A puzzle solution: monkeys pass items around by rules that are read with ReadP.
{-# LANGUAGE RecordWildCards #-}
{-# LANGUAGE NumericUnderscores #-}
{-# LANGUAGE TypeApplications #-}

import Control.Applicative ((<|>))
import Control.Monad.State.Strict
import Data.Char
import Data.Foldable
import Data.Functor (($>))
import qualified Data.IntMap as IM
import Data.List (intercalate, sortOn)
import Data.Ord
import Data.Sequence (Seq, (|>))
import qualified Data.Sequence as Seq
import Text.ParserCombinators.ReadP hiding (get)
import Text.Printf

data Operand = Old | Lit Int deriving (Show, Eq)

data Op = Operand :+ Operand | Operand :* Operand deriving (Show, Eq)

infix 6 :+
infix 7 :*

data Monkey = Monkey
  { items     :: Seq Int
  , operation :: Op
  , divisor   :: Int
  , onTrue    :: Int
  , onFalse   :: Int
  , inspected :: !Int
  } deriving Show

type Troop = IM.IntMap Monkey

-- Parsing ---------------------------------------------------------------

token :: String -> ReadP ()
token s = skipSpaces *> string s *> skipSpaces

number :: ReadP Int
number = read @Int <$> munch1 isDigit

operandP :: ReadP Operand
operandP = string "old" $> Old <|> Lit <$> number

opP :: ReadP Op
opP = do
  a <- operandP
  f <- choice [(:+) <$ token "+", (:*) <$ token "*"]
  f a <$> operandP

monkeyP :: ReadP (Int, Monkey)
monkeyP = do
  n         <- between (token "Monkey") (char ':') number
  items     <- token "Starting items:" *> fmap Seq.fromList (number `sepBy` token ",")
  operation <- token "Operation: new =" *> opP
  divisor   <- token "Test: divisible by" *> number
  onTrue    <- token "If true: throw to monkey" *> number
  onFalse   <- token "If false: throw to monkey" *> number
  let inspected = 0
  return (n, Monkey {..})

parseTroop :: String -> Troop
parseTroop s = case readP_to_S (many1 monkeyP <* skipSpaces <* eof) s of
  [(ms, "")] -> IM.fromList ms
  []         -> error "no parse"
  _          -> error "ambiguous parse"

-- Simulation ------------------------------------------------------------

apply :: Op -> Int -> Int
apply op old = case op of
    a :+ b -> val a + val b
    a :* b -> val a * val b
  where
    val Old     = old
    val (Lit n) = n

turn :: (Int -> Int) -> Int -> State Troop ()
turn relief n = do
  Monkey {..} <- gets (IM.! n)
  modify' $ IM.insert n Monkey { items = mempty, inspected = inspected + length items, .. }
  for_ items $ \item -> do
    let worry  = relief (apply operation item)
        target = if worry `rem` divisor == 0 then onTrue else onFalse
    modify' $ IM.adjust (catchItem worry) target

catchItem :: Int -> Monkey -> Monkey
catchItem w m@Monkey {..} = w `seq` m { items = items |> w }

rounds :: Int -> (Int -> Int) -> Troop -> Troop
rounds n relief = execState . replicateM_ n $ gets IM.keys >>= traverse_ (turn relief)

business :: Troop -> Int
business = product . take 2 . sortOn Down . map inspected . toList

report :: Troop -> IO ()
report troop = void . flip IM.traverseWithKey troop $ \n Monkey {..} ->
  printf "  monkey %d looked %4d times, holds [%s]\n" n inspected
         (intercalate ", " (show <$> toList items)) :: IO ()

main :: IO ()
main = do
  troop <- parseTroop <$> getContents
  mapM_ print (IM.lookupMin troop)
  let calm    = rounds 20 (`div` 3) troop
      modulus = foldl' lcm 1 (divisor <$> troop)
      anxious = rounds 60 (`mod` modulus) troop
  report calm
  printf "part 1: %d\n" (business calm)
  report anxious
  printf "part 2: %d (%.2f thousand)\n" (business anxious) (fromIntegral (business anxious) / 1_000 :: Double)
