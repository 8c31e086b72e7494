{-# LANGUAGE OverloadedLists #-}
-- List syntax for containers, in expressions and in patterns.
import Data.IntSet (IntSet)
import Data.List.NonEmpty (NonEmpty)
import Data.Map (Map)
import Data.Sequence (Seq)
import qualified Data.Set as Set

size :: Set.Set Char -> String
size [] = "none"
size [c] = ['a', ' ', c]
size _ = "many"

main :: IO ()
main = do
  print ([(2, "b"), (1, "a")] :: Map Int String, [1, 3 .. 7] :: IntSet, [] :: Seq (), [1, 2] :: NonEmpty Int)
  mapM_ putStrLn (map size [[], ['x', 'x'], ['a' .. 'c']])
  print (Set.member 3 [1, 2, 3], 0 : [1], [n * n | n <- [1 .. 4 :: Int]])
