{-# LANGUAGE FlexibleContexts #-}
{-# LANGUAGE GeneralizedNewtypeDeriving #-}
{-# LANGUAGE LambdaCase #-}
-- | A big-step evaluator in a stack of monad transformers.
module While.Eval (Signal (..), Store (..), runProgram) where

import Control.Monad.Except
import Control.Monad.Reader
import Control.Monad.State
import Data.Map (Map)
import qualified Data.Map as Map

import While.Syntax

data Signal = Unbound Name | Arity Name Int | DivisionByZero | OutOfFuel | Returning Integer | Breaking
  deriving (Eq, Show)

data Store = Store { variables :: Map Name Integer, fuel :: !Int } deriving Show

data Env = Env { procs :: Map Name Proc, depth :: Int }

newtype Eval a = Eval { unEval :: ReaderT Env (ExceptT Signal (StateT Store IO)) a }
  deriving (Functor, Applicative, Monad, MonadIO, MonadReader Env, MonadError Signal, MonadState Store)

runProgram :: Int -> Program -> IO (Either Signal (), Store)
runProgram budget (Program ps ss) =
  flip runStateT (Store Map.empty budget) . runExceptT . flip runReaderT env . unEval $ mapM_ exec ss
  where env = Env (Map.fromList [(procName p, p) | p <- ps]) 0

find :: Name -> Map Name a -> Eval a
find x = maybe (throwError (Unbound x)) return . Map.lookup x

eval :: Expr -> Eval Integer
eval (Num n) = return n
eval (Var x) = gets variables >>= find x
eval (Bin And a b) = eval a >>= \case { 0 -> return 0; _ -> eval b }
eval (Bin Or a b) = eval a >>= \case { 0 -> eval b; n -> return n }
eval (Bin op a b) = join (liftM2 (arith op) (eval a) (eval b))
eval (Call f args) = do
  Proc _ xs ss <- asks procs >>= find f
  unless (length xs == length args) $ throwError (Arity f (length xs))
  frame <- Map.fromList . zip xs <$> mapM eval args
  saved <- swap frame
  result <- local (\e -> e { depth = depth e + 1 }) (0 <$ mapM_ exec ss) `catchError` \case
    Returning n -> return n
    other       -> swap saved >> throwError other
  result <$ swap saved
  where swap new = state (\s -> (variables s, s { variables = new }))

arith :: BinOp -> Integer -> Integer -> Eval Integer
arith op _ 0 | op `elem` [Divide ..] = throwError DivisionByZero
arith op a b = return $! case op of
  Less   -> toInteger (fromEnum (a < b))
  Equal  -> toInteger (fromEnum (a == b))
  Plus   -> a + b
  Minus  -> a - b
  Times  -> a * b
  Divide -> a `div` b
  _      -> a `mod` b

exec :: Stmt -> Eval ()
exec stmt = tick >> case stmt of
    x := e    -> eval e >>= \v -> modify (\s -> s { variables = Map.insert x v (variables s) })
    If c t e  -> eval c >>= \v -> mapM_ exec (if v /= 0 then t else e)
    While c b -> forever (exec (If c b [Break])) `catchError` \s -> when (s /= Breaking) (throwError s)
    Print e   -> do { v <- eval e; d <- asks depth; liftIO (putStrLn (replicate d ' ' ++ show v)) }
    Return e  -> eval e >>= throwError . Returning
    Break     -> throwError Breaking
    Try b h   -> mapM_ exec b `catchError` \case
      DivisionByZero -> mapM_ exec h
      Unbound{}      -> mapM_ exec h
      s              -> throwError s
  where
    tick = do
      n <- gets fuel
      when (n == 0) (throwError OutOfFuel)
      modify (\s -> s { fuel = n - 1 })
