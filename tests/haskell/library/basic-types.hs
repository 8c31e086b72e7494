-- Bool, Maybe, Either, tuples and functions, and the default methods of Eq and Ord.
import Data.Bool
import Data.Either
import Data.Function
import Data.Maybe
import Data.Tuple

newtype ByAtMost = ByAtMost Int deriving Show

instance Eq ByAtMost where
  ByAtMost a /= ByAtMost b = a `div` 2 /= b `div` 2

instance Ord ByAtMost where
  ByAtMost a <= ByAtMost b = a `div` 2 <= b `div` 2

relations :: (Ord a, Show a) => [a] -> IO ()
relations values = do
  putStrLn (unwords [map (bool '0' '1') [a == b, a /= b, a < b, a <= b, a > b, a >= b] | a <- values, b <- values])
  print [(compare a b, max a b, min a b) | (a, b) <- zip values (reverse values)]

main :: IO ()
main = do
  relations [minBound, 0, maxBound :: Int]
  relations "\0a\1114111"
  relations [False, True]
  relations [LT, EQ, GT]
  relations [()]
  relations ["", "a", "ab", "b"]
  relations [[0 / 0], [1 :: Double]]
  relations [Nothing, Just 1, Just 2]
  relations [Left 2, Right 'a', Right 'b']
  relations [(1, 'b'), (2, 'a'), (2, 'b')]
  relations [(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, n) | n <- [0, 1]]
  relations (map ByAtMost [0, 2, 1])
  print ([(a && b, a || b) | a <- [False ..], b <- [False ..]], False && undefined, True || undefined, not otherwise)
  let optionals = [Nothing, Just 1]
  print [(maybe 0 succ m, isJust m, isNothing m, fromMaybe 0 m, maybeToList m) | m <- optionals]
  print (fromJust (Just 1), map listToMaybe ["", "ab"], catMaybes optionals, mapMaybe listToMaybe ["a", "", "bc"])
  let choices = [Left 1, Right 'a', Left 2]
  print [(either show pure c, isLeft c, isRight c, fromLeft 0 c, fromRight 'z' c) | c <- choices]
  print (lefts choices, rights choices, partitionEithers choices)
  print (fst (1, 2), snd (1, 2), swap (1, 'a'), curry fst 1 2, uncurry (-) (1, 2))
  print (id 1, const 1 2, (succ . (* 2)) 3, flip (-) 1 2, 3 & succ & (* 2), ((-) `on` abs) (-1) 2)
  print (take 3 (fix ('a' :)), fix (\again n -> if n == 0 then 1 else n * again (n - 1)) 5)
  print ((undefined . undefined) `seq` (), on undefined undefined `seq` ())
