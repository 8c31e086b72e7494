-- The module Data.Ix.
import Control.Exception
import Data.Ix

exercise :: (Ix a, Show a) => (a, a) -> a -> IO ()
exercise limits@(low, high) outside = do
  print (range limits, map (index limits) (range limits), rangeSize limits, rangeSize (high, low), range (high, low))
  print (map (inRange limits) [low, high, outside])
  attempt (index limits outside)

main :: IO ()
main = do
  exercise (-1, 2) (-5 :: Int)
  exercise (2 ^ 63 - 1, 2 ^ 63 + 1) (5 :: Integer)
  exercise ('a', 'c') 'd'
  exercise (False, False) True
  exercise (LT, EQ) GT
  exercise ((), ()) ()
  exercise ((0, 'a'), (1, 'c')) (0 :: Int, 'd')
  exercise ((0, 'a', False), (1, 'c', True)) (2 :: Int, 'a', True)
  exercise ((0, 'a', EQ, False), (1, 'b', GT, True)) (0 :: Int, 'a', LT, True)
  print (rangeSize ((1, 2), (2, 1)), rangeSize ((2, 2), (0, 0)), rangeSize ((1, 1, 1, 1, 1, 1), (2, 3, 1, 2, 2, 2)))

attempt :: Show a => a -> IO ()
attempt x = (evaluate (length (show x)) >> print x) `catch` \e -> putStrLn ("! " ++ show (e :: SomeException))
