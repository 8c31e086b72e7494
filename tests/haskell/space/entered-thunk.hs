-- A thunk lets go of its free variables when it is entered, so the list that it walks is not kept.
import Data.List (foldl')
import System.Environment (getArgs)

data Box = Box Int

{-# NOINLINE numbers #-}
numbers :: Int -> [Int]
numbers n = [1 .. n]

{-# NOINLINE total #-}
total :: [Int] -> Box
total xs = Box (foldl' (+) 0 xs)

{-# NOINLINE open #-}
open :: Box -> Int
open (Box x) = x

main :: IO ()
main = do
  [n] <- map read <$> getArgs
  let box = total (numbers n)
  print (open box)
  -- The box, and so the thunk in it, stays live all along.
  print (open (total [open box, 1]))
