{-# LANGUAGE BlockArguments, LambdaCase, MultiWayIf #-}
-- `do`, `case`, `if`, `let` and lambdas as arguments and as functions, without parentheses.
import Control.Exception
import Control.Monad
import Control.Monad.ST
import Data.Function (fix, (&))
import Data.STRef

three :: Int -> Int -> Int -> [Int]
three a b c = [a, b, c]

total :: Int
total = runST do
  cell <- newSTRef 0
  forM_ [1 .. 10] \n -> modifySTRef cell (+ n)
  readSTRef cell

main :: IO ()
main = do
  when True do putStrLn "one line"
  unless False do
    putStrLn "two"
    putStrLn "lines"
  forM_ [1, 2] \i -> forM_ "ab" \c -> do
    print (i, c)
  forM_ [Just 1, Nothing] \case
    Just n -> print n
    Nothing -> putStrLn "none"
  print if total > 50 then "large" else "small"
  print let x = 2 in x * x + 1
  print case total of
    55 -> True
    _ -> False
  print if | total < 0 -> 'n'
           | otherwise -> 'p'
  print do
    three
      do 1 + 1
      do 2 * 3
      do negate 4
  print (three do { 1 } 2 do { 3 }, three 1 case () of { () -> 2 } 3)
  print (do { succ } 1, case () of { () -> pred } 1, \case { 0 -> 'z'; _ -> 'o' } 0)
  print (negate do { 1 } + 2, 2 * do 3 + 4, - do 5)
  print ((zipWith \a b -> a + b * 2 :: Int) [1] [2], Just do 1 + 2)
  bracket
    do putStrLn "open" >> return 1
    do \_ -> putStrLn "close"
    \n -> print (n + 1)
  3 & fix \again n -> when (n > 0) do
    print n
    again (n - 1)
  do throwIO Overflow
    `catch` \e -> print (e :: ArithException)
  print =<< forM [1, 2] \n -> pure $ subtract 1 do n * 10
