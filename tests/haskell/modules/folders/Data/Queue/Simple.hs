module Data.Queue.Simple (T (..), empty, push) where

newtype T a = T [a] deriving Show

empty = T []
push x (T xs) = T (xs ++ [x])
