-- Measures backtracking: a DPLL search in any MonadPlus, on random formulas, pigeonholes and graph colourings.
module Main (main) where

import Control.Monad
import Data.Array
import Data.List (delete, maximumBy, nub, tails)
import Data.Maybe (catMaybes, mapMaybe)
import Data.Ord (comparing)

data Literal = Yes !Int | No !Int
  deriving (Eq)

type Clause = [Literal]

data Problem = Problem {variableCount :: Int, clauses :: [Clause]}

variable :: Literal -> Int
variable (Yes v) = v
variable (No v) = v

opposite :: Literal -> Literal
opposite (Yes v) = No v
opposite (No v) = Yes v

-- What remains to be satisfied once the literal holds.
assume :: Literal -> [Clause] -> [Clause]
assume literal = mapMaybe simplify
  where
    simplify clause
      | literal `elem` clause = Nothing
      | otherwise = Just (delete (opposite literal) clause)

propagate :: MonadPlus m => [Literal] -> [Clause] -> m ([Literal], [Clause])
propagate trail formula = case filter (null . drop 1) formula of
  [] -> return (trail, formula)
  [] : _ -> mzero
  (forced : _) : _ -> propagate (forced : trail) (assume forced formula)

-- The variable that occurs most, where short clauses count for more.
busiest :: Int -> [Clause] -> Int
busiest count formula = fst (maximumBy (comparing snd) (assocs scores))
  where
    scores = accumArray (+) 0 (1, count) [(variable l, worth clause) | clause <- formula, l <- clause]
    worth :: Clause -> Int
    worth [_, _] = 5
    worth _ = 1

solve :: MonadPlus m => Problem -> m [Literal]
solve problem = search [] (clauses problem)
  where
    search trail formula = do
      (trail', open) <- propagate trail formula
      if null open
        then return trail'
        else do
          let v = busiest (variableCount problem) open
          msum [search (guess : trail') (assume guess open) | guess <- [Yes v, No v]]

satisfies :: [Literal] -> Problem -> Bool
satisfies model = all (any (`elem` model)) . clauses

countModels :: Problem -> Int
countModels problem = sum [2 ^ (variableCount problem - length model) | model <- solve problem]

randoms :: Int -> [Int]
randoms = drop 2 . iterate (\seed -> seed * 48271 `mod` 2147483647)

randomProblem :: Int -> Int -> Problem
randomProblem count seed = Problem count (take (count * 426 `div` 100) (filter distinct (triples literals)))
  where
    literals = [(if even r then Yes else No) (1 + r `div` 2 `mod` count) | r <- randoms seed]
    distinct clause = length (nub (map variable clause)) == 3
    triples xs = let (clause, rest) = splitAt 3 xs in clause : triples rest

atMostOne :: [Int] -> [Clause]
atMostOne vs = [[No a, No b] | a : others <- tails vs, b <- others]

exactlyOne :: [Int] -> [Clause]
exactlyOne vs = map Yes vs : atMostOne vs

pigeonholes :: Int -> Problem
pigeonholes holes = Problem (holes * (holes + 1)) (housed ++ alone)
  where
    sits pigeon hole = pigeon * holes + hole
    housed = [[Yes (sits pigeon hole) | hole <- [1 .. holes]] | pigeon <- [0 .. holes]]
    alone = concat [atMostOne [sits pigeon hole | pigeon <- [0 .. holes]] | hole <- [1 .. holes]]

colouring :: Int -> [(Int, Int)] -> Problem
colouring colours edges = Problem (colours * length vertices) (painted ++ different)
  where
    vertices = nub (concat [[a, b] | (a, b) <- edges])
    has vertex colour = vertex * colours + colour
    painted = concat [exactlyOne (map (has vertex) [1 .. colours]) | vertex <- vertices]
    different = [[No (has a colour), No (has b colour)] | (a, b) <- edges, colour <- [1 .. colours]]

grid :: Int -> Int -> [(Int, Int)]
grid width height = across ++ down
  where
    across = [(v, v + 1) | v <- [0 .. width * height - 1], (v + 1) `mod` width /= 0]
    down = [(v, v + width) | v <- [0 .. width * (height - 1) - 1]]

latinSquares :: Int -> Problem
latinSquares n = Problem (n * n * n) (concatMap exactlyOne groups)
  where
    holds row column symbol = 1 + (row * n + column) * n + symbol
    each = [0 .. n - 1]
    groups =
      [ map along each
        | a <- each,
          b <- each,
          along <- [holds a b, \column -> holds a column b, \row -> holds row a b]
      ]

-- Two colours for the numbers up to n, with no evenly spaced run of this length in one colour.
progressionFree :: Int -> Int -> Problem
progressionFree size n = Problem n [map sign run | run <- runs, sign <- [Yes, No]]
  where
    runs = [take size [start, start + gap ..] | start <- [1 .. n], gap <- [1 .. (n - start) `div` (size - 1)]]

main :: IO ()
main = do
  forM_ [40, 55, 70] $ \count -> do
    let problems = map (randomProblem count) [1 .. 12]
        verdicts = catMaybes [(`satisfies` problem) <$> solve problem | problem <- problems]
    putStrLn (show count ++ " variables: " ++ show (length verdicts) ++ " satisfiable, checked " ++ show (and verdicts))
  putStrLn ("pigeons: " ++ maybe "do not fit" (const "fit") (solve (pigeonholes 7)))
  putStrLn ("colourings: " ++ show (countModels (colouring 3 (grid 4 4))))
  putStrLn ("free of progressions: " ++ show [countModels (progressionFree 4 n) | n <- [34, 35]])
  putStrLn ("latin squares: " ++ show (countModels (latinSquares 4)))
