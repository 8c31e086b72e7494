module Sheet.Formula (Address (..), Formula (..), parseCell, references) where

import Data.Char (isUpper)
import Data.Ix
import Data.List (stripPrefix)
import Numeric (readDec, readFloat)

data Address = Address { row :: Int, column :: Char } deriving (Eq, Ord, Ix, Show)
data Formula = Label String | Literal Double | Reference Address | Sum (Address, Address) | Binary Char Formula Formula

parseCell :: String -> Formula
parseCell text = head ([f | (f, "") <- parse text] ++ [Label text])
  where parse ('=' : rest) = expression rest
        parse other = literal other

expression, atom, literal :: ReadS Formula
expression = chain "+-" (chain "*/" atom)
  where
    chain operators operand text = operand text >>= more
      where more (a, op : rest) | op `elem` operators = operand rest >>= \(b, end) -> more (Binary op a b, end)
            more done = [done]
atom ('(' : text) = [(f, rest) | (f, ')' : rest) <- expression text]
atom text
  | Just inside <- stripPrefix "sum(" text =
      [(Sum (a, b), end) | (a, ':' : s) <- address inside, (b, ')' : end) <- address s]
  | otherwise = literal text ++ [(Reference a, rest) | (a, rest) <- address text]
literal text = [(Literal n, rest) | (n, rest) <- readFloat text]

address :: ReadS Address
address text = [(Address r c, rest) | c : digits <- [text], isUpper c, (r, rest) <- readDec digits]

references :: Formula -> [Address]
references (Reference a) = [a]
references (Sum area) = range area
references (Binary _ a b) = references a ++ references b
references _ = []
