module Set where

insert x xs = x : xs
