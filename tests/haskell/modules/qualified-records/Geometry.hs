module Geometry where

data Vector = Vector { x, y :: Int } deriving Show
data Path = End | Int :> Path deriving Show

infixr 5 :>, `minus`
infixl 8 -.

minus, (-.) :: Int -> Int -> Int
minus = (-)
(-.) = (-)
