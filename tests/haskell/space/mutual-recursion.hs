-- Tail calls between functions of different arities take no stack.
import System.Environment (getArgs)

{-# NOINLINE red #-}
red :: Int -> String
red 0 = "red"
red n = green (n - 1) (even n)

{-# NOINLINE green #-}
green :: Int -> Bool -> String
green 0 _ = "green"
green n True = amber (n - 1) 'a' n 1.5
green n False = amber (n - 1) 'b' 0 2.5

{-# NOINLINE amber #-}
amber :: Int -> Char -> Int -> Double -> String
amber 0 letter previous weight = "amber " ++ show (letter, previous, weight)
amber n _ _ _ = red (n - 1)

main :: IO ()
main = do
  [n] <- map read <$> getArgs
  mapM_ (putStrLn . red) [n, n + 1, n + 2]
