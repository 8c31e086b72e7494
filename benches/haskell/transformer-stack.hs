{-# LANGUAGE FlexibleContexts, GeneralizedNewtypeDeriving #-}
-- Measures a stack of monad transformers: an interpreter for an imperative language, written against mtl's classes.
module Main (main) where

import Control.Monad.Except
import Control.Monad.Reader
import Control.Monad.State.Strict
import qualified Data.IntMap.Strict as IntMap

data Variable = A | B | I | J | N | Total
  deriving (Eq, Show, Enum)

data Procedure = Fibonacci | Gcd | Collatz | IsPrime
  deriving (Eq, Show)

data Operator = Plus | Minus | Times | Divide | Modulo | Less | Equal

data Expr
  = Literal Int
  | Load Variable
  | Binary Operator Expr Expr
  | Call Procedure [Expr]

data Statement
  = Variable := Expr
  | If Expr [Statement] [Statement]
  | While Expr [Statement]
  | For Variable Expr Expr [Statement]
  | Try [Statement] [Statement]
  | Return Expr
  | Break
  | Print String Expr

infix 1 :=

instance Num Expr where
  (+) = Binary Plus
  (-) = Binary Minus
  (*) = Binary Times
  fromInteger = Literal . fromInteger
  abs = error "abs"
  signum = error "signum"

data Signal = Returned Int | Broke | Failed String

data Config = Config {procedures :: [(Procedure, ([Variable], [Statement]))], depth :: !Int, maxDepth :: !Int}

data Machine = Machine {variables :: !(IntMap.IntMap Int), steps :: !Int, calls :: !Int}

newtype Interpreter a = Interpreter (ReaderT Config (ExceptT Signal (StateT Machine IO)) a)
  deriving (Functor, Applicative, Monad, MonadReader Config, MonadError Signal, MonadState Machine, MonadIO)

runInterpreter :: Config -> Interpreter a -> IO (Either Signal a, Machine)
runInterpreter config (Interpreter action) = runStateT (runExceptT (runReaderT action config)) (Machine mempty 0 0)

failWith :: MonadError Signal m => String -> m a
failWith = throwError . Failed

tick :: MonadState Machine m => m ()
tick = modify' $ \machine -> machine {steps = steps machine + 1}

load :: (MonadState Machine m, MonadError Signal m) => Variable -> m Int
load name = do
  found <- gets (IntMap.lookup (fromEnum name) . variables)
  maybe (failWith (show name ++ " has no value")) return found

store :: MonadState Machine m => Variable -> Int -> m ()
store name value = modify' $ \machine -> machine {variables = IntMap.insert (fromEnum name) value (variables machine)}

arithmetic :: MonadError Signal m => Operator -> Int -> Int -> m Int
arithmetic operator x y = case operator of
  Plus -> return (x + y)
  Minus -> return (x - y)
  Times -> return (x * y)
  Divide -> nonZero >> return (x `div` y)
  Modulo -> nonZero >> return (x `mod` y)
  Less -> return (fromEnum (x < y))
  Equal -> return (fromEnum (x == y))
  where
    nonZero = when (y == 0) (failWith "division by zero")

evaluate :: Expr -> Interpreter Int
evaluate (Literal n) = return n
evaluate (Load name) = load name
evaluate (Binary operator left right) = do
  x <- evaluate left
  y <- evaluate right
  arithmetic operator x y
evaluate (Call name arguments) = do
  values <- mapM evaluate arguments
  (parameters, body) <- asks (lookup name . procedures) >>= maybe (failWith ("no procedure " ++ show name)) return
  tooDeep <- asks (\config -> depth config >= maxDepth config)
  when tooDeep $ failWith "too many nested calls"
  saved <- gets variables
  modify' $ \machine -> machine {variables = IntMap.empty, calls = calls machine + 1}
  zipWithM_ store parameters values
  let restore = modify' $ \machine -> machine {variables = saved}
  result <- local (\config -> config {depth = depth config + 1}) (block body >> return 0) `catchError` \signal ->
    case signal of
      Returned value -> return value
      _ -> restore >> throwError signal
  restore
  return result

block :: [Statement] -> Interpreter ()
block = mapM_ (\statement -> tick >> execute statement)

execute :: Statement -> Interpreter ()
execute statement = case statement of
  name := expr -> evaluate expr >>= store name
  If condition yes no -> do
    value <- evaluate condition
    block (if value /= 0 then yes else no)
  While condition body ->
    let loop = do
          value <- evaluate condition
          when (value /= 0) (block body >> loop)
     in breakable loop
  For name from to body -> do
    low <- evaluate from
    high <- evaluate to
    breakable $ forM_ [low .. high] $ \i -> store name i >> block body
  Try body handler -> block body `catchError` \signal -> case signal of
    Failed _ -> block handler
    _ -> throwError signal
  Return expr -> evaluate expr >>= throwError . Returned
  Break -> throwError Broke
  Print label expr -> do
    value <- evaluate expr
    liftIO (putStrLn (label ++ ": " ++ show value))

breakable :: MonadError Signal m => m () -> m ()
breakable action = action `catchError` \signal -> case signal of
  Broke -> return ()
  _ -> throwError signal

a, b, i, j, n, total :: Expr
[a, b, i, j, n, total] = map Load [A ..]

library :: [(Procedure, ([Variable], [Statement]))]
library =
  [ (Fibonacci, ([N], [If (Binary Less n 2) [Return n] [], Return (Call Fibonacci [n - 1] + Call Fibonacci [n - 2])]))
  , (Gcd, ([A, B], [While b [N := Binary Modulo a b, A := b, B := n], Return a]))
  , (Collatz, ([N], [I := 0, While (Binary Less 1 n) [collatzStep, I := i + 1], Return i]))
  , (IsPrime, ([N], [For I 2 n trialDivision, Return 1]))
  ]
  where
    collatzStep = If (Binary Modulo n 2) [N := 3 * n + 1] [N := Binary Divide n 2]
    trialDivision = [If (Binary Less n (i * i)) [Break] [], If (Binary Modulo n i) [] [Return 0]]

script :: [Statement]
script =
  [ Print "fibonacci" (Call Fibonacci [25])
  , Total := 0
  , For I 1 180 [For J 1 180 [Total := total + Call Gcd [i, j]]]
  , Print "common divisors" total
  , Total := 0
  , For I 1 4000 [N := Call Collatz [i], If (Binary Less total n) [Total := n] []]
  , Print "longest chain" total
  , Total := 0
  , For I 2 15000 [Total := total + Call IsPrime [i]]
  , Print "primes" total
  , Total := 0
  , For I 1 60000 [Try [Total := total + Binary Divide i (Binary Modulo i 7)] [Total := total - 1]]
  , Print "quotients" total
  , Print "too deep" (Call Fibonacci [1000])
  ]

main :: IO ()
main = do
  (outcome, machine) <- runInterpreter (Config library 0 100) (block script)
  case outcome of
    Left (Failed message) -> putStrLn ("failed: " ++ message)
    _ -> putStrLn "finished"
  putStrLn (show (steps machine) ++ " steps, " ++ show (calls machine) ++ " calls")
