-- Every form of export: variables, operators, types with all, some or none of their parts, and classes.
module Main (main) where

import Shapes

instance Sized Bool where size _ = 1

hidden = "Main's own"
data Mine = Secret | Triangle deriving Show

main = do
  print (Circle 1, Square 2, area (Square 2), Red, [minBound .. maxBound :: Colour])
  print (reveal (conceal 3 :: Token), (origin :: Point) { px = 4 }, py origin, 1 <+> 2 <+> 3)
  print (size True, double True, label (Circle 0), "name" :: Name, hidden, Secret, Triangle)
