-- A fixity belongs to a binding: a local one has its own, or else `infixl 9`.
class Joins a where
  infixr 5 +++
  (+++) :: a -> a -> a

instance Joins Int where
  a +++ b = a - b

inWhere = 10 # 3 # 2
  where
    a # b = a - b
    infixr 5 #

asArgument (+) = 2 * 3 + 4

main = do
  print inWhere
  print (let infixr 6 `minus`; minus = (-) in 10 `minus` 3 `minus` 2)
  print (let a + b = a - b in 2 * 5 + 1)
  print (let infixl 8 +; a + b = a - b in 2 * 5 + 1)
  print (asArgument (-), (\div -> 2 ^ 8 `div` 2) (-))
  print (10 +++ 3 +++ 2 :: Int)
  let infixr 0 &
      f & x = f x
  print & succ & 1 + 2
  print (2 * 5 + 1)
