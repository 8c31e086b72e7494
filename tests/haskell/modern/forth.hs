-- A Forth with a line-by-line prompt, built on transformers alone. Its exit code is the top of the stack.
{-# LANGUAGE LambdaCase, ScopedTypeVariables, TupleSections #-}
module Main where

import Control.Exception hiding (Underflow)
import Control.Monad
import Control.Monad.IO.Class
import Control.Monad.Trans.Class
import Control.Monad.Trans.Except
import Control.Monad.Trans.State.Strict
import Data.Array.IO
import Data.Bits
import Data.Char (chr, toLower)
import Data.Int (Int16)
import qualified Data.Map.Strict as Map
import System.Exit
import System.IO
import System.IO.Error (isEOFError)
import Text.Read (readMaybe)

type Cell = Int16

data Problem = Underflow | Unknown String | Unclosed String | Trap String

instance Show Problem where
  show Underflow    = "stack underflow"
  show (Unknown w)  = w ++ " ?"
  show (Unclosed w) = "missing " ++ w
  show (Trap why)   = "trap: " ++ why

data VM = VM
  { stack, loops :: ![Cell]
  , dictionary   :: !(Map.Map String (Forth ()))
  , heap         :: !(IOUArray Cell Cell)
  , here         :: !Cell
  }

type Forth = StateT VM (ExceptT Problem IO)

abort :: Problem -> Forth a
abort = lift . throwE

push :: Cell -> Forth ()
push n = n `seq` modify' (\vm -> vm { stack = n : stack vm })

pop :: Forth Cell
pop = gets stack >>= \case
  []     -> abort Underflow
  n : ns -> n <$ modify' (\vm -> vm { stack = ns })

-- | Runs an action, and turns arithmetic faults into traps.
guarded :: IO a -> Forth a
guarded = lift . withExceptT (\(e :: ArithException) -> Trap (show e)) . ExceptT . try

address :: Forth Cell
address = do
  a <- pop
  limits <- gets heap >>= liftIO . getBounds
  unless (inRange limits a) $ abort (Trap ("address " ++ show a))
  return a

primitives :: Map.Map String (Forth ())
primitives = Map.fromList $
  [ (w, binary f) | (w, f) <-
      [ ("+", (+)), ("-", (-)), ("*", (*)), ("/", div), ("mod", mod), ("and", (.&.)), ("xor", xor)
      , ("lshift", \a -> shiftL a . fromIntegral), ("<", flag (<)), ("=", flag (==)) ] ] ++
  [ ("dup",  shuffle 1 [0, 0]), ("drop", shuffle 1 []), ("swap", shuffle 2 [0, 1])
  , ("over", shuffle 2 [1, 0, 1]), ("rot", shuffle 3 [1, 0, 2])
  , (".",    pop >>= say . (++ " ") . show)
  , ("emit", pop >>= liftIO . putChar . chr . fromIntegral)
  , (".s",   gets stack >>= say . (++ " ") . show . reverse)
  , ("i",    gets loops >>= \case { i : _ -> push i; [] -> abort Underflow })
  , ("@",    do a <- address; h <- gets heap; liftIO (readArray h a) >>= push)
  , ("!",    do a <- address; v <- pop; h <- gets heap; liftIO (writeArray h a v))
  , ("bye",  pop >>= \n -> liftIO (exitWith (if n == 0 then ExitSuccess else ExitFailure (fromIntegral n))))
  ]
  where
    binary f = do { b <- pop; a <- pop; guarded (evaluate (f a b)) >>= push }
    flag p a b = if p a b then complement zeroBits else 0
    shuffle n picks = replicateM n pop >>= \xs -> mapM_ (push . (xs !!)) picks
    say = liftIO . putStr

-- | Compiles words up to one of the terminators. Gives the action, the terminator and what follows.
compile :: [String] -> [String] -> Forth (Forth (), String, [String])
compile [] [] = return (return (), "", [])
compile ends [] = abort (Unclosed (last ends))
compile ends (w : ws)
  | w `elem` ends = return (return (), w, ws)
  | otherwise = do
      (action, rest) <- word w ws
      (more, end, rest') <- compile ends rest
      return (action >> more, end, rest')

word :: String -> [String] -> Forth (Forth (), [String])
word "(" ws = return (return (), drop 1 (dropWhile (/= ")") ws))
word ":" (name : ws) = do
  (body, _, rest) <- compile [";"] ws
  (return (), rest) <$ define name body
word "variable" (name : ws) = do
  a <- state (\vm -> (here vm, vm { here = succ (here vm) }))
  (return (), ws) <$ define name (push a)
word "recurse" (name : ws) = return (join (gets ((Map.! name) . dictionary)), ws)
word "if" ws = do
  (yes, end, rest) <- compile ["else", "then"] ws
  (no, _, rest') <- if end == "else" then compile ["then"] rest else return (return (), end, rest)
  return (pop >>= \c -> if c /= 0 then yes else no, rest')
word "begin" ws = do
  (body, _, rest) <- compile ["until"] ws
  let loop = body >> pop >>= \c -> when (c == 0) loop
  return (loop, rest)
word "do" ws = do
  (body, _, rest) <- compile ["loop"] ws
  return . (, rest) $ do
    [from, to] <- replicateM 2 pop
    outer <- gets loops
    forM_ [from .. to - 1] $ \i -> withStateT (\vm -> vm { loops = i : outer }) body
    modify (\vm -> vm { loops = outer })
word w ws = do
  known <- gets (Map.lookup w . dictionary)
  maybe (abort (Unknown w)) (return . (, ws)) (known `mplus` fmap push (readMaybe w))

define :: String -> Forth () -> Forth ()
define name body = modify (\vm -> vm { dictionary = Map.insert name body (dictionary vm) })

repl :: VM -> IO ()
repl vm = tryJust (guard . isEOFError) getLine >>= \case
  Left () -> return ()
  Right line -> do
    let interpret = compile [] (words (map toLower line)) >>= \(action, _, _) -> action
    runExceptT (execStateT interpret vm) >>= \case
      Left problem -> print problem >> repl vm { stack = [] }
      Right vm'    -> putStrLn "ok" >> repl vm'

main :: IO ()
main = do
  hSetBuffering stdout NoBuffering
  memory <- newArray (0, 63) 0
  repl (VM [] [] primitives memory 0) `finally` putStrLn "goodbye"
