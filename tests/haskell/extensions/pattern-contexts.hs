{-# LANGUAGE GADTs, PatternSynonyms, RankNTypes, ScopedTypeVariables, TypeApplications, ViewPatterns #-}
-- Pattern synonyms that require one context and provide another, hide a type, or refine one.
import Control.Exception

data Showable = forall a. Show a => Showable a
data Tagged a = forall b. (Show b, Eq b) => Tagged a b

pattern Shown :: () => Show a => a -> Showable
pattern Shown x = Showable x

pattern Answer :: (Num a, Eq a) => Show b => b -> Tagged a
pattern Answer x <- Tagged 42 x

pattern Explicit :: forall a. (Num a, Eq a) => forall b. (Show b, Eq b) => b -> Tagged a
pattern Explicit x = Tagged 0 x

data Term a where
  Number :: Int -> Term Int
  Truth :: Bool -> Term Bool
  Pair :: Term a -> Term b -> Term (a, b)

pattern One :: () => (a ~ Int) => Term a
pattern One = Number 1

pattern (:&) :: () => (c ~ (a, b)) => Term a -> Term b -> Term c
pattern a :& b = Pair a b

-- This one matches only where the type is known already.
pattern Yes :: Term Bool
pattern Yes = Truth True

newtype Shuffle = Shuffle (forall a. [a] -> [a])

pattern Shuffling :: (forall a. [a] -> [a]) -> Shuffle
pattern Shuffling f = Shuffle f

pattern Thrown :: Exception e => e -> SomeException
pattern Thrown e <- (fromException -> Just e) where Thrown e = toException e

value :: Term a -> a
value One = 100
value (Number n) = n
value (Truth b) = b
value (a :& b) = (value a, value b)

classify :: SomeException -> String
classify (Thrown DivideByZero) = "division"
classify (Thrown (ErrorCall message)) = message
classify (Thrown (_ :: ArithException)) = "arithmetic"
classify _ = "other"

main :: IO ()
main = do
  putStrLn (unwords ([show x | Shown x <- [Shown 1, Shown "two"]] ++ [show x | Shown x <- [Showable ()]]))
  print [show x | Answer x <- [Tagged 42 'a', Tagged 1 'b', Tagged 42.0 True]]
  print [(show x, x == x) | Explicit x <- [Explicit @Double @Float 1, Explicit (0 / 0)]]
  print (value (One :& (Yes :& Number 2)), case Truth True of { Yes -> "yes"; _ -> "no" })
  case Shuffling reverse of Shuffling f -> print (f "ab", f [1, 2])
  print (map classify [Thrown DivideByZero, Thrown (ErrorCall "call"), Thrown Overflow, Thrown StackOverflow])
