-- Derived `Show` brackets arguments that are applications or negative numbers.
import Data.Ratio

data T a = Nil | One a | Two a (T a) | (:+) a a | T' () deriving Show
newtype N a = N a deriving (Show)
data Strict = Strict !Int !Double !Char deriving Show

main = do
  print [Nil, One 1, One (-1), Two 2 (One 3), Two 0 Nil, (:+) 1 (-2), T' ()]
  print (One (-0.0), One (1 / 0), One (-1 / 0), One (1 % 2), One (-5 :: Int))
  print (N (N (Just [-1])), N (-1, "s"), N 'c', Strict (-1) (-2) '\n')
  putStrLn (concat [showsPrec d (One 1) " " | d <- [0, 10, 11]] ++ showsPrec 11 (Nil :: T ()) "")
