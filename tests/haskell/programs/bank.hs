-- A ledger driven by commands on standard input, with derived `Read`, validation and an exit code.
import Control.Monad
import Data.List (sortOn)
import System.Exit
import System.IO

type Name = String

newtype Cents = Cents Integer deriving (Eq, Ord)

instance Show Cents where
  show (Cents n) = ['-' | n < 0] ++ show whole ++ "." ++ tail (show (100 + part))
    where (whole, part) = abs n `quotRem` 100

instance Read Cents where
  readsPrec d text = [(Cents (round (x * 100 :: Double)), rest) | (x, rest) <- readsPrec d text]

data Command
  = Open { owner :: Name, overdraft :: Cents }
  | Deposit Name Cents
  | Transfer Cents Route
  | Interest Rational
  | Report
  deriving (Read, Show)

data Route = Name :-> Name deriving (Read, Show)
data Account = Account { balance, limit :: Cents, movements :: Int } deriving Show
data Problem = Unknown Name | Exists Name | Insufficient { who :: Name, short :: Cents } | Unreadable String
  deriving Show

type Ledger = [(Name, Account)]

adjust :: Name -> Integer -> Ledger -> Either Problem Ledger
adjust name amount ledger = case break ((== name) . fst) ledger of
  (_, []) -> Left (Unknown name)
  (before, (_, account@Account { balance = Cents old, limit = Cents allowed }) : after)
    | new < negate allowed -> Left Insufficient { who = name, short = Cents (- new - allowed) }
    | otherwise -> Right (before ++ (name, updated) : after)
    where new = old + amount
          updated = account { balance = Cents new, movements = movements account + 1 }

perform :: Command -> Ledger -> Either Problem Ledger
perform command ledger = case command of
  Open { owner = name } | name `elem` map fst ledger -> Left (Exists name)
  Open name allowed -> Right ((name, Account (Cents 0) allowed 0) : ledger)
  Deposit name (Cents n) -> adjust name n ledger
  Transfer (Cents n) (from :-> to) -> adjust from (- n) >=> adjust to n $ ledger
  Interest rate -> foldM credit ledger ledger
    where credit l (name, Account { balance = Cents n }) = adjust name (floor (fromInteger n * rate)) l
  Report -> Right ledger

session :: Int -> Ledger -> IO Int
session failures ledger = do
  end <- isEOF
  if end then return failures else do
    line <- getLine
    let outcome = case reads line of
          [(command, "")] -> (,) command <$> perform command ledger
          _ -> Left (Unreadable line)
    case outcome of
      Left problem -> hPrint stderr problem >> session (failures + 1) ledger
      Right (Report, _) -> mapM_ print (sortOn fst ledger) >> session failures ledger
      Right (command, next) -> print command >> session failures next

main :: IO ()
main = do
  failures <- session 0 []
  unless (failures == 0) $ exitWith (ExitFailure failures)
