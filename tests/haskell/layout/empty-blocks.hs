-- A block whose first token is not indented enough is empty.
class Marker a where
instance Marker Int where
instance Marker Bool

f x = x + 1 where
g x = x * 2
  where

h = let in 3
k = let {} in 4

main = do
  let
  print (f 1, g 2, h, k)
  print [x | let, x <- "ab"]
  where
