{-# LANGUAGE ExistentialQuantification, ScopedTypeVariables #-}
-- Measures exceptions: a bank parses and runs a stream of requests, of which many fail, in transactions that roll back.
module Main (main) where

import Control.Exception
import Control.Monad
import Data.Array
import Data.Char (digitToInt, isDigit)
import Data.IORef
import Data.List (foldl')
import Data.Typeable (cast)

-- The failures of the bank form a hierarchy, so that one handler can take them all.
data BankException = forall e. Exception e => BankException e

instance Show BankException where
  show (BankException e) = show e

instance Exception BankException

bankToException :: Exception e => e -> SomeException
bankToException = toException . BankException

bankFromException :: Exception e => SomeException -> Maybe e
bankFromException raised = do
  BankException e <- fromException raised
  cast e

data InsufficientFunds = InsufficientFunds {account :: Int, shortfall :: Int}
  deriving (Show)

instance Exception InsufficientFunds where
  toException = bankToException
  fromException = bankFromException

data AccountError = NoSuchAccount Int | Locked Int
  deriving (Show)

instance Exception AccountError where
  toException = bankToException
  fromException = bankFromException

data ParseError = BadNumber String | UnknownCommand String
  deriving (Show)

instance Exception ParseError

data Timeout = Timeout
  deriving (Show)

instance Exception Timeout

data Formula = Constant Int | Balance | Plus Formula Formula | Over Formula Formula | Capped Int Formula

data Request = Deposit Int Int | Withdraw Int Int | Transfer Int Int Int | Interest Int Int

data Account = Account {number :: Int, balance :: IORef Int, locked :: IORef Bool}

data Bank = Bank {accounts :: Array Int Account, journal :: IORef [IO ()], clock :: IORef Int}

parseNumber :: String -> Int
parseNumber text
  | not (null text) && all isDigit text = foldl' (\n c -> 10 * n + digitToInt c) 0 text
  | otherwise = throw (BadNumber text)

parseRequest :: [String] -> Request
parseRequest ["deposit", to, amount] = Deposit (parseNumber to) (parseNumber amount)
parseRequest ["withdraw", from, amount] = Withdraw (parseNumber from) (parseNumber amount)
parseRequest ["transfer", from, to, amount] = Transfer (parseNumber from) (parseNumber to) (parseNumber amount)
parseRequest ["interest", to, rate] = Interest (parseNumber to) (parseNumber rate)
parseRequest other = throw (UnknownCommand (unwords other))

interestFormula :: Int -> Formula
interestFormula rate = Capped 400 (foldr1 Plus [Over Balance (Constant (rate `mod` n * 9)) | n <- [7 .. 12]])

calculate :: Int -> Formula -> Int
calculate _ (Constant n) = n
calculate held Balance = held
calculate held (Plus a b) = calculate held a + calculate held b
calculate held (Over a b) = calculate held a `div` calculate held b
calculate held (Capped limit a) = let n = calculate held a in if n > limit then throw Overflow else n

withAccount :: Bank -> Int -> (Account -> IO a) -> IO a
withAccount bank n = bracket acquire (\found -> writeIORef (locked found) False)
  where
    acquire = do
      unless (inRange (bounds (accounts bank)) n) $ throwIO (NoSuchAccount n)
      let found = accounts bank ! n
      busy <- readIORef (locked found)
      when busy $ throwIO (Locked n)
      writeIORef (locked found) True
      return found

adjust :: Bank -> Account -> Int -> IO ()
adjust bank target amount = do
  before <- readIORef (balance target)
  when (before + amount < 0) $ throwIO (InsufficientFunds (number target) (negate (before + amount)))
  modifyIORef (journal bank) (writeIORef (balance target) before :)
  writeIORef (balance target) $! before + amount
  modifyIORef' (clock bank) (+ 1)
  time <- readIORef (clock bank)
  when (time `mod` 11 < 2) $ throwIO Timeout

transaction :: Bank -> IO a -> IO a
transaction bank action = (action `onException` rollBack) `finally` writeIORef (journal bank) []
  where
    rollBack = readIORef (journal bank) >>= sequence_

retrying :: Int -> IO a -> IO a
retrying attempts action = do
  outcome <- try action
  case outcome of
    Right result -> return result
    Left Timeout | attempts > 1 -> retrying (attempts - 1) action
    Left e -> throwIO e

perform :: Bank -> Request -> IO ()
perform bank (Deposit to amount) = withAccount bank to $ \target -> adjust bank target amount
perform bank (Withdraw from amount) = withAccount bank from $ \source ->
  adjust bank source (negate amount) `catch` \e ->
    if shortfall e < 100 then adjust bank source (shortfall e - amount) else throwIO e
perform bank (Transfer from to amount) = withAccount bank from $ \source -> withAccount bank to $ \target -> do
  adjust bank target amount
  adjust bank source (negate amount)
perform bank (Interest to rate) = withAccount bank to $ \target -> do
  held <- readIORef (balance target)
  gain <- handleJust (guard . (== Overflow)) (\() -> return 400) (evaluate (calculate held (interestFormula rate)))
  adjust bank target gain

data Outcome = Done | Refused | Malformed | Miscalculated | TimedOut
  deriving (Show, Eq, Ord, Enum, Bounded, Ix)

serve :: Bank -> [String] -> IO Outcome
serve bank line = (Done <$ run) `catches` handlers
  where
    run = evaluate (parseRequest line) >>= retrying 2 . transaction bank . perform bank
    handlers =
      [ Handler (\(_ :: BankException) -> return Refused)
      , Handler (\(_ :: ParseError) -> return Malformed)
      , Handler (\(_ :: ArithException) -> return Miscalculated)
      , Handler (\Timeout -> return TimedOut)
      ]

requests :: Int -> [[String]]
requests = map request . iterate (\seed -> (seed * 1103515245 + 12345) `mod` 2147483648)
  where
    request seed = case pick 16 20 of
      kind
        | kind < 3 -> ["deposit", one, amount]
        | kind < 9 -> ["withdraw", one, amount]
        | kind < 15 -> ["transfer", one, other, amount]
        | kind < 18 -> ["interest", one, amount]
        | kind < 19 -> ["deposit", one, "lots"]
        | otherwise -> ["close", one]
      where
        pick scale limit = seed `div` scale `mod` limit
        one = show (pick 512 34)
        other = show (pick 32768 33)
        amount = show (pick 1048576 1000)

main :: IO ()
main = do
  opened <- forM [0 .. 31] $ \n -> Account n <$> newIORef 1000 <*> newIORef False
  bank <- Bank (listArray (0, 31) opened) <$> newIORef [] <*> newIORef 0
  counters <- listArray (minBound, maxBound) <$> mapM (const (newIORef (0 :: Int))) [Done ..]
  let batch = take 2000 (requests 2024)
  replicateM_ 550 $ forM_ batch $ \line -> do
    outcome <- serve bank line
    modifyIORef' (counters ! outcome) (+ 1)
  forM_ (assocs counters) $ \(outcome, counter) -> readIORef counter >>= \n -> putStrLn (show outcome ++ ": " ++ show n)
  mapM (readIORef . balance) opened >>= print
  result <- try (perform bank (Withdraw 0 (10 ^ 9)))
  either (\(e :: SomeException) -> putStrLn (displayException e)) return result
