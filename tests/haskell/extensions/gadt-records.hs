{-# LANGUAGE FlexibleInstances, GADTs, NamedFieldPuns, RankNTypes, RecordWildCards, StandaloneDeriving #-}
{-# LANGUAGE DeriveTraversable, TypeApplications #-}
-- Constructors with refined results that have fields, contexts, strict arguments and derived instances.
import Control.Exception
import Data.List (insert)

data Term a where
  Number :: {number :: !Int} -> Term Int
  Negate :: {operand :: Term Int} -> Term Int
  IsZero :: {tested :: Term Int} -> Term Bool
  If :: {condition :: Term Bool, yes, no :: Term a} -> Term a
  Many :: {parts :: [Term b]} -> Term [b]

deriving instance Show (Term a)
deriving instance Eq (Term a)
deriving instance Ord (Term a)

evaluateTerm :: Term a -> a
evaluateTerm Number {number} = number
evaluateTerm Negate {operand = t} = negate (evaluateTerm t)
evaluateTerm t@IsZero {} = evaluateTerm (tested t) == 0
evaluateTerm If {..} = evaluateTerm (if evaluateTerm condition then yes else no)
evaluateTerm (Many ts) = map evaluateTerm ts

-- The constructor holds a dictionary for the parameter.
data Set a where
  Set :: Ord a => {members :: [a]} -> Set a

add :: a -> Set a -> Set a
add x (Set xs) = Set (insert x xs)

data Machine output where
  Machine
    :: Show state
    => {state :: state, step :: state -> state, view :: state -> output, label :: String}
    -> Machine output

advance :: Machine output -> Machine output
advance Machine {..} = Machine {state = step state, ..}

data Value where
  Value :: (Show a, Num a) => !a -> Value
  Nested :: forall a. Show a => Int -> [a] -> Value

deriving instance Show Value

data Key a where
  Name :: Key String
  Age :: Key Int
  Height :: Key Int

deriving instance Show (Key a)
deriving instance Eq (Key a)
deriving instance Ord (Key a)

data Only a where
  Only :: Int -> Only Int

deriving instance Show (Only Int)
deriving instance Read (Only Int)

data Bag tag a where
  Full :: a -> Bag tag a -> Bag Int a
  Hollow :: Bag Bool a

deriving instance Show a => Show (Bag tag a)
deriving instance Functor (Bag tag)
deriving instance Foldable (Bag tag)
deriving instance Traversable (Bag tag)

-- The same, in the older syntax.
data Old a = (a ~ Int) => OldNumber a | forall b. (a ~ [b], Show b) => OldList b

old :: Old a -> a
old (OldNumber n) = n + 1
old (OldList x) = [x, x]

main :: IO ()
main = do
  let term = If {condition = IsZero (Number 0), yes = Many [Negate {operand = Number 1}], no = Many []}
  print term
  print (evaluateTerm term, evaluateTerm term {condition = IsZero (Number 1)}, parts (no term), (Number 1) {number = 2})
  print (term == term, Number 1 == Negate (Number 1), compare (Number 2) (Number 1), Number 9 < Negate (Number 0))
  print (members (add 'b' (Set "ac")), members ((Set "x") {members = "yz"}))
  let machine = advance (Machine {state = 1, step = (* 3), view = even, label = "triple"})
  case advance machine of Machine {state = s, view} -> print (show s, view s, label machine)
  print (label machine {label = "renamed"}, [Value 1, Value @Double 2, Nested 3 "s"], [Age, Height], Age < Height, Name)
  print (read "Only 3" :: Only Int, old (OldNumber 1), old (OldList 'x'))
  let bag = Full 1 (Full 2 Hollow)
  print (fmap (* 2) bag, sum bag, traverse Just bag)
  print (number (Negate (Number 1))) `catch` \(RecSelError message) -> putStrLn message
  (Number (error "strict") `seq` Value (1 :: Int) `seq` return ()) `catch` \(ErrorCall message) -> putStrLn message
  (Value (error "strict too" :: Int) `seq` return ()) `catch` \(ErrorCall message) -> putStrLn message
