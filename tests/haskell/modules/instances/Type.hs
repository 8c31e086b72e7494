module Type where

data Fruit = Apple | Pear
