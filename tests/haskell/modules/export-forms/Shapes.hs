module Shapes
  ( Shape (Circle, Square), Colour (..), Token (), Point (px), py, Name
  , Sized (size), double, Labelled (..)
  , area, conceal, reveal, Shapes.origin, (<+>), area,
  ) where

data Shape = Circle Double | Square Double | Triangle deriving Show
data Colour = Red | Green deriving (Show, Enum, Bounded)
newtype Token = Secret Int
data Point = Point { px, py :: Int } deriving Show
type Name = String

class Sized a where
  size, double, hidden :: a -> Int
  double x = 2 * size x + hidden x
  hidden _ = 100

class Labelled a where label :: a -> Name
instance Labelled Shape where label = head . words . show

area (Square s) = s * s
area _ = 0
conceal = Secret
reveal (Secret n) = n
origin = Point 0 0

infixr 5 <+>
(<+>) :: Int -> Int -> Int
(<+>) = (-)
