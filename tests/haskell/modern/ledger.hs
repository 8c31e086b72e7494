-- A small tool: double-entry books with a hierarchy of exceptions. It ends with one that nothing catches.
{-# LANGUAGE DeriveAnyClass #-}
{-# LANGUAGE DerivingStrategies #-}
{-# LANGUAGE ExistentialQuantification #-}
{-# LANGUAGE GeneralizedNewtypeDeriving #-}
{-# LANGUAGE RecordWildCards #-}
{-# LANGUAGE ScopedTypeVariables #-}
{-# LANGUAGE TypeApplications #-}
module Main (main) where

import Control.DeepSeq
import Control.Exception
import Control.Monad
import Data.Fixed (Centi)
import Data.IORef
import Data.List (inits, intercalate)
import qualified Data.Map.Strict as Map
import Data.Typeable
import System.IO
import System.IO.Error
import Text.Printf
import Text.Read (readMaybe)

newtype Money = Money Centi
  deriving newtype (Eq, Ord, Show, Read, Num, Fractional, NFData)

instance PrintfArg Money where
  formatArg m format = formatString (show m) format { fmtChar = 's' }

newtype Account = Account [String]
  deriving stock (Eq, Ord)
  deriving newtype NFData

instance Show Account where
  show (Account parts) = intercalate ":" parts

account :: String -> Account
account = Account . words . map (\c -> if c == ':' then ' ' else c)

data Entry = Entry { memo :: String, postings :: [(Account, Money)] }

instance NFData Entry where
  rnf Entry{..} = memo `deepseq` rnf postings

-- The exceptions --------------------------------------------------------------

data LedgerError = forall e. Exception e => LedgerError e

instance Show LedgerError where
  showsPrec p (LedgerError e) = showsPrec p e

instance Exception LedgerError where
  displayException (LedgerError e) = displayException e

up :: Exception e => e -> SomeException
up = toException . LedgerError

down :: Exception e => SomeException -> Maybe e
down = fromException >=> \(LedgerError e) -> cast e

newtype Unbalanced = Unbalanced Money deriving stock Show

instance Exception Unbalanced where
  toException = up
  fromException = down
  displayException (Unbalanced m) = "off by " ++ show m

data Overdrawn = Overdrawn { which :: Account, by :: Money } deriving stock Show

instance Exception Overdrawn where
  toException = up
  fromException = down

data BadAmount = BadAmount String
  deriving stock (Show, Typeable)
  deriving anyclass Exception

data AuditFailed = AuditFailed Int [String]
  deriving stock Show
  deriving anyclass Exception

-- The books -------------------------------------------------------------------

type Books = IORef (Map.Map Account Money)

parseEntry :: String -> Entry
parseEntry line = Entry{..}
  where
    (memo, _ : rest) = break (== '|') line
    postings = pairs (words rest)
    pairs (a : m : more) = (account a, amount m) : pairs more
    pairs [a] = errorWithoutStackTrace ("no amount for " ++ a)
    pairs [] = []
    amount s = case break (== '/') s of
      (m, '/' : n) -> amount m / amount n
      _ -> maybe (throw (BadAmount s)) id (readMaybe s)

-- | Puts the books back as they were if the action fails.
atomically :: Books -> IO a -> IO a
atomically books action = bracketOnError (readIORef books) (writeIORef books) (const action)

post :: Books -> Entry -> IO ()
post books Entry{..} = atomically books $ do
  forM_ postings $ \(which@(Account (root : _)), m) -> do
    modifyIORef' books (Map.insertWith (+) which m)
    balance <- (Map.! which) <$> readIORef books
    when (root == "assets" && balance < 0) $ throwIO Overdrawn { by = abs balance, .. }
  let slack = sum (map snd postings)
  unless (slack == 0) $ throwIO (Unbalanced slack)

report :: Books -> IO ()
report books = do
  leaves <- Map.toList <$> readIORef books
  let totals = Map.fromListWith (+) [ (p, m) | (Account a, m) <- leaves, p <- tail (inits a) ]
  forM_ (Map.toList totals) $ \(p, m) ->
    printf "%10v  %s%s\n" m (replicate (2 * length p - 2) ' ') (last p)

main :: IO ()
main = do
  books <- newIORef Map.empty
  opening <- readFile "opening.ledger" `catch` \e ->
    if isDoesNotExistError e then "" <$ putStrLn ("no opening balances: " ++ show e) else ioError e
  input <- lines . (opening ++) <$> getContents
  bracket (openFile "rejected.log" WriteMode) hClose $ \logFile ->
    forM_ (zip [1 :: Int ..] input) $ \(n, line) -> do
      let reject :: Exception e => String -> e -> IO ()
          reject kind e = hPrintf logFile "%d %s (%s): %s\n" n kind (show (typeOf e)) (displayException e)
      (evaluate (force (parseEntry line)) >>= post books) `catches`
        [ Handler $ \(e :: Overdrawn) -> reject "refused" e
        , Handler $ reject @LedgerError "invalid"
        , Handler $ \e@(BadAmount _) -> reject "unreadable" e
        , Handler $ \e@(ErrorCall _) -> reject "incomplete" e
        , Handler $ \(SomeException e) -> reject "unexpected" e
        ]
  report books
  rejected <- lines <$> readFile "rejected.log"
  mapM_ putStrLn rejected
  outcome <- try @Unbalanced . mask_ $ post books (Entry "test" [(account "equity", 0.01)])
  print outcome
  flip onException (putStrLn "closing the books") . handle (\(e :: IOException) -> print e) $
    unless (null rejected) $ throwIO (AuditFailed (length rejected) (map (takeWhile (/= ' ')) rejected))
