-- Passing a dictionary never forces a method, even when it is the class's only one.
class Lone a where lone :: a
instance Lone Int where lone = undefined
instance Lone a => Lone [a] where lone = [lone, lone]

class Nothing' a
instance Nothing' Bool

ignores :: (Lone a, Nothing' b) => a -> b -> String
ignores _ _ = "fine"

main = do
  putStrLn (ignores (1 :: Int) True)
  print (length (lone :: [Int]), map length (lone :: [[Int]]))
