-- Instances that depend on each other, on themselves at other types, and on later declarations.
instance Size a => Size (Rose a) where size (Rose x forest) = size x + size forest
instance Size a => Size (Forest a) where size (Forest trees) = sum (map size trees)
instance Size a => Size (Perfect a) where
  size (One x) = size x
  size (Double p) = size p
instance (Size a, Size b) => Size (a, b) where size (a, b) = size a + size b
instance Size Char where size = weight

weight c = if c == 'x' then size ('a', 'b') else 1

data Rose a = Rose a (Forest a)
newtype Forest a = Forest [Rose a]
data Perfect a = One a | Double (Perfect (a, a))

class Size a where
  size :: a -> Int
  doubled :: a -> Int
  doubled x = size (x, x)

class Constants a where first, second, third :: a
instance Constants Int where { first = third + 1; second = 2; third = second * 10 }

main = do
  print (size (Rose 'a' (Forest [Rose 'x' (Forest [])])))
  print (doubled (Double (Double (One (('a', 'b'), ('c', 'x'))))))
  print (first :: Int)
