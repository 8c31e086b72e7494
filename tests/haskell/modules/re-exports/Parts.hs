module Parts where

data Box = Box Int deriving Show

one, two, secret :: Int
one = 1
two = 2
secret = 3
