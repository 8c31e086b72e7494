module Data.Stack where

newtype T a = T [a] deriving Show

empty = T []
push x (T xs) = Data.Stack.T (x : xs)
