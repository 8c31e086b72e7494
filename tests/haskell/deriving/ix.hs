-- Derived `Ix`, for enumerations and for single constructors.
import Data.Array

data Colour = Red | Green | Blue deriving (Show, Eq, Ord, Ix)
data Cell = Cell Int Colour deriving (Show, Eq, Ord, Ix)
data Cube a = Cube { x, y, z :: a } deriving (Show, Eq, Ord, Ix)
newtype Row = Row Int deriving (Show, Eq, Ord, Ix)

main = do
  print (range (Red, Blue), range (Blue, Red), index (Green, Blue) Blue, inRange (Red, Green) Blue)
  let cells = (Cell 1 Green, Cell 2 Blue)
  print (range cells, map (index cells) (range cells), rangeSize cells, inRange cells (Cell 1 Red))
  print (index (Cube 0 0 0, Cube 2 3 4) (Cube 1 2 3), rangeSize (Cube 'a' 'a' 'b', Cube 'b' 'c' 'a'))
  print (listArray (Row 1, Row 3) "abc")
  print (accumArray (+) 0 (Red, Blue) [(Red, 1), (Blue, 2), (Red, 3)])
