-- Game search over a lazily built tree, by plain minimax and with alpha-beta pruning.
import Data.List
import Data.Maybe

data Player = X | O deriving (Eq, Show, Read)
data Board = Board { turn :: Player, cells :: [Maybe Player] }
data Tree a = Node { root :: a, children :: [Tree a] }

class Game position where
  successors :: position -> [position]
  -- | The value of a final position, for the player who is to move.
  score :: position -> Int

instance Show Board where
  show = unlines . rowsOf . map (maybe '.' (head . show)) . cells

instance Game Board where
  successors board@(Board player squares)
    | isJust (winner board) = []
    | otherwise = [ Board (other player) (before ++ Just player : after)
                  | (before, Nothing : after) <- zip (inits squares) (tails squares) ]
  score = maybe 0 (const (-1)) . winner

-- | Players take one to three sticks, and the one who takes the last wins.
newtype Nim = Nim Int

instance Game Nim where
  successors (Nim n) = [Nim (n - k) | k <- [1 .. min 3 n]]
  score _ = -1

other :: Player -> Player
other X = O
other O = X

rowsOf :: [a] -> [[a]]
rowsOf (a : b : c : rest) = [a, b, c] : rowsOf rest
rowsOf _ = []

winner :: Board -> Maybe Player
winner Board { cells = squares } = listToMaybe [p | [Just p, Just q, Just r] <- triples, p == q, q == r]
  where rows = rowsOf squares
        triples = rows ++ transpose rows ++ [zipWith (!!) rows order | order <- [[0, 1, 2], [2, 1, 0]]]

gameTree :: Game p => p -> Tree p
gameTree p = Node p (map gameTree (successors p))

minimax, pruned :: Game p => Tree p -> Int
minimax (Node p []) = score p
minimax (Node _ ts) = maximum (map (negate . minimax) ts)
pruned = search (-1) 1
  where
    search _ _ (Node p []) = score p
    search alpha beta (Node _ ts) = foldr try id ts alpha
      where try t continue best
              | value >= beta = value
              | otherwise = continue (max best value)
              where value = - search (- beta) (- best) t

play :: Game p => Tree p -> [p]
play (Node p []) = [p]
play (Node p ts) = p : play (head (sortOn pruned ts))

main :: IO ()
main = do
  let start = gameTree (Board X [if c == '.' then Nothing else Just (read [c]) | c <- "XO..X...O"])
      game = play start
  putStr (unlines (map unwords (transpose (map (lines . show) game))))
  print (minimax start, pruned start, winner (last game))
  print [pruned (gameTree (Nim n)) | n <- [1 .. 10]]
