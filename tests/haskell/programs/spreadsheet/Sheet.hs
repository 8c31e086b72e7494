module Sheet (Sheet, module Sheet.Formula, fromRows, toRows, evaluate, display) where

import Data.Array
import Numeric (showFFloat)
import Sheet.Formula

type Sheet = Array Address
data Value = Number Double | Text String | Fault String

fromRows :: [[String]] -> Sheet Formula
fromRows rows = listArray (Address 1 'A', Address (length rows) lastColumn) (map parseCell (concat rows))
  where lastColumn = ['A' ..] !! (length (head rows) - 1)

toRows :: Sheet a -> [[a]]
toRows sheet = [[sheet ! Address r c | c <- [column low .. column high]] | r <- [row low .. row high]]
  where (low, high) = bounds sheet

evaluate :: Sheet Formula -> Sheet Value
evaluate sheet = values
  where
    values = listArray (bounds sheet) [if circular [] a then Fault "cycle" else value f | (a, f) <- assocs sheet]
    circular seen a = a `elem` seen || any (circular (a : seen)) (references (sheet ! a))
    value (Label s) = Text s
    value (Literal n) = Number n
    value (Reference a) = values ! a
    value (Sum area) = foldr (combine '+' . (values !)) (Number 0) (range area)
    value (Binary op a b) = combine op (value a) (value b)

combine :: Char -> Value -> Value -> Value
combine '/' _ (Number 0) = Fault "zero"
combine op (Number a) (Number b) | Just f <- lookup op (zip "+-*/" [(+), (-), (*), (/)]) = Number (f a b)
combine _ _ _ = Fault "type"

display :: Value -> String
display (Number n) = showFFloat (Just 2) n ""
display (Text s) = s
display (Fault s) = '#' : s
