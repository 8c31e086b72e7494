-- Instances chosen by the result type, including functions of any number of arguments.
class Default a where def :: a
instance Default Int where def = 7
instance Default Bool where def = True
instance Default [a] where def = []
instance (Default a, Default b) => Default (a, b) where def = (def, def)
instance Default b => Default (a -> b) where def = const def

class Collect r where collect :: [String] -> r
newtype Result = Result [String] deriving Show
instance Collect Result where collect = Result . reverse
instance (Show a, Collect r) => Collect (a -> r) where collect seen x = collect (show x : seen)

data Zero
data Succ n
class Nat n where value :: n -> Int
instance Nat Zero where value _ = 0
instance Nat n => Nat (Succ n) where value n = 1 + value (predecessor n)

predecessor :: Succ n -> n
predecessor _ = undefined

main = do
  print (def :: (Int, (Bool, String)), def 'a' () + (1 :: Int))
  print (collect [] 'a' True "s" (Just ()) :: Result)
  print (value (undefined :: Succ (Succ (Succ Zero))))
