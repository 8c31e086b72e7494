-- Measures a dispatch loop: compiles an imperative language to bytecode, and runs it on a stack machine in ST.
module Main (main) where

import Control.Monad
import Control.Monad.ST
import Data.Array
import Data.List (elemIndex, nub)
import Data.Maybe (fromJust)
import Data.STRef

data Operator = Add | Subtract | Multiply | Divide | Remainder | Less | Equal

data Expr = Literal Int | Name String | Binary Operator Expr Expr

infix 1 :=

data Statement = String := Expr | While Expr [Statement] | If Expr [Statement] [Statement] | Print Expr

-- Jumps are relative to the next instruction.
data Instruction = Push !Int | Load !Int | Store !Int | Operate !Operator | Jump !Int | JumpIfZero !Int | Emit | Halt

data Outcome = Finished {steps :: Int, output :: [Int]} | Crashed String
  deriving (Show)

instance Num Expr where
  fromInteger = Literal . fromInteger
  (+) = Binary Add
  (-) = Binary Subtract
  (*) = Binary Multiply
  abs e = e * signum e
  signum e = (0 <. e) - (e <. 0)

infixl 7 /., %.

infix 4 <., ==.

(/.), (%.), (<.), (==.) :: Expr -> Expr -> Expr
(/.) = Binary Divide
(%.) = Binary Remainder
(<.) = Binary Less
(==.) = Binary Equal

assigned :: Statement -> [String]
assigned (name := _) = [name]
assigned (While _ body) = concatMap assigned body
assigned (If _ yes no) = concatMap assigned (yes ++ no)
assigned (Print _) = []

compile :: [String] -> [Statement] -> [Instruction]
compile names program = block program ++ [Halt]
  where
    slot name = fromJust (elemIndex name names)
    block = concatMap statement
    statement (name := e) = expression e ++ [Store (slot name)]
    statement (Print e) = expression e ++ [Emit]
    statement (If condition yes no) =
      let (first, second) = (block yes, block no)
       in expression condition ++ [JumpIfZero (length first + 1)] ++ first ++ [Jump (length second)] ++ second
    statement (While condition body) =
      let inner = block body
          loop = expression condition ++ [JumpIfZero (length inner + 1)] ++ inner
       in loop ++ [Jump (negate (length loop + 1))]
    expression (Literal n) = [Push n]
    expression (Name name) = [Load (slot name)]
    expression (Binary operator a b) = expression a ++ expression b ++ [Operate operator]

operate :: Operator -> Int -> Int -> Maybe Int
operate operator a b = case operator of
  Add -> Just (a + b)
  Subtract -> Just (a - b)
  Multiply -> Just (a * b)
  Divide -> a `div` b <$ guard (b /= 0)
  Remainder -> a `mod` b <$ guard (b /= 0)
  Less -> Just (fromEnum (a < b))
  Equal -> Just (fromEnum (a == b))

execute :: Array Int Instruction -> Array Int (STRef s Int) -> ST s Outcome
execute code slots = go 0 0 [] []
  where
    go count pc stack printed = count `seq` case (code ! pc, stack) of
      (Push n, _) -> continue (n : stack)
      (Load i, _) -> readSTRef (slots ! i) >>= \x -> continue (x : stack)
      (Store i, x : rest) -> writeSTRef (slots ! i) x >> continue rest
      (Operate operator, b : a : rest) -> case operate operator a b of
        Just x -> x `seq` continue (x : rest)
        Nothing -> return (Crashed ("division by zero at " ++ show pc))
      (Jump distance, _) -> jump distance stack
      (JumpIfZero distance, x : rest) -> jump (if x == 0 then distance else 0) rest
      (Emit, x : rest) -> go (count + 1) (pc + 1) rest (x : printed)
      (Halt, _) -> return (Finished count (reverse printed))
      _ -> return (Crashed ("empty stack at " ++ show pc))
      where
        continue = jump 0
        jump distance rest = go (count + 1) (pc + 1 + distance) rest printed

run :: [Statement] -> Outcome
run program = runST $ do
  let names = nub (concatMap assigned program)
  slots <- mapM (const (newSTRef 0)) names
  execute (fromList (compile names program)) (fromList slots)

fromList :: [a] -> Array Int a
fromList xs = listArray (0, length xs - 1) xs

for :: String -> Expr -> Expr -> (Expr -> [Statement]) -> Statement
for name from to body = If 1 [name := from, While (i <. to) (body i ++ [name := i + 1])] []
  where
    i = Name name

longestHailstone :: Expr -> [Statement]
longestHailstone limit = [for "start" 1 limit flight, Print best]
  where
    (n, count, best) = (Name "n", Name "count", Name "best")
    flight start =
      [ "n" := start,
        "count" := 0,
        While (1 <. n) [If (n %. 2) ["n" := 3 * n + 1] ["n" := n /. 2], "count" := count + 1],
        If (best <. count) ["best" := count] []
      ]

perfectNumbers :: Expr -> [Statement]
perfectNumbers limit = [for "n" 2 limit test]
  where
    (d, total) = (Name "d", Name "total")
    test n =
      [ "total" := 1,
        "d" := 2,
        While (d * d <. n) [If (n %. d ==. 0) ["total" := total + d + n /. d] [], "d" := d + 1],
        If (total ==. n) [Print n] []
      ]

latticePoints :: Expr -> [Statement]
latticePoints radius = [for "x" (negate radius) radius column, Print (Name "inside")]
  where
    column x = [for "y" (negate radius) radius $ \y -> ["inside" := Name "inside" + (x * x + y * y <. radius * radius)]]

main :: IO ()
main = mapM_ (print . run) [longestHailstone 15000, perfectNumbers 18000, latticePoints 500, [Print (1 /. 0)]]
