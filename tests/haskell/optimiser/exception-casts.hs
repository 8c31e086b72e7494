-- A value that one branch casts to a type with one constructor need not have that type in the other.
import Control.Exception

data Pair = Pair Int Int deriving Show
data Code = Code !Int deriving Show
data Plain = Plain | Other deriving Show
instance Exception Pair
instance Exception Code
instance Exception Plain

{-# NOINLINE weigh #-}
weigh :: Exception e => e -> Int
weigh !e = case fromException (SomeException e) of
  Just (Pair a b) -> a + b
  Nothing -> 0

{-# NOINLINE describe #-}
describe :: SomeException -> String
describe whole@(SomeException e) = e `seq` case fromException whole of
  Just (Code n) -> "code " ++ show n
  Nothing -> show e

{-# NOINLINE classify #-}
classify :: Exception e => e -> Int
classify e
  | Just (Code n) <- fromException (SomeException e) = n
  | Just (Pair a b) <- fromException (SomeException e) = a * b
  | otherwise = e `seq` length (show e)

main :: IO ()
main = do
  print [weigh (Pair 1 2), weigh (Code 3), weigh Other, weigh Overflow]
  mapM_ (putStrLn . describe) [toException (Pair 1 2), toException (Code 3), toException Plain]
  print [classify (Pair 4 5), classify (Code 3), classify Other, classify Overflow]
