-- The messages of the partial functions on lists, folds, semigroups and text.
import Control.Exception
import Data.Foldable
import Data.List
import Text.ParserCombinators.ReadP

attempt :: a -> IO ()
attempt value = (evaluate value >> putStrLn "no failure") `catch` \(ErrorCall message) -> putStrLn message

data Twice = Twice

instance Read Twice where
  readsPrec _ _ = [(Twice, ""), (Twice, " ")]

main :: IO ()
main = do
  let none = [] :: [Int]
  mapM_ (\f -> attempt (f none)) [head, last, maximum, minimum, foldr1 (+), foldl1 (+), foldl1' (+)]
  mapM_ (\f -> attempt (f none)) [tail, init, cycle]
  mapM_ (\f -> attempt (f none)) [maximumBy compare, minimumBy compare]
  mapM_ (\f -> attempt (f (Nothing :: Maybe Int))) [maximum, minimum, foldr1 (+), foldl1 (+)]
  mapM_ attempt [f list index | f <- [(!!), genericIndex], list <- ["", "a"], index <- [-1, 1]]
  attempt (read "" :: Int)
  attempt (read "1 2" :: Int)
  attempt (read "" :: Twice)
  attempt (readP_to_S (gather (readS_to_P lex)) "a")
