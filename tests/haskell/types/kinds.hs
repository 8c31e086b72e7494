-- Kinds are inferred, through mutual recursion and up to higher orders.
data App f a = App (f a)
newtype Compose f g a = Compose (f (g a))
data Rose f a = Rose a (f (Rose f a))
data Higher t = Higher (t Maybe Int)
data Flip p a b = Flip (p b a)
data Even f = Stop | Even (Odd f)
data Odd f = Odd (f Int) (Even f)
data Phantom a = Phantom
data Void

class Transformer t where
  wrap :: m a -> t m a

instance Transformer App where wrap = App

size :: Foldable f => Rose f a -> Int
size (Rose _ children) = 1 + foldr ((+) . size) 0 children

main = do
  print (case Higher (wrap (Just 1)) of Higher (App m) -> m)
  print (case Compose [Just 'a'] of Compose x -> x)
  print (size (Rose 1 [Rose 2 [], Rose 3 []]), size (Rose 'a' (Just (Rose 'b' Nothing))))
  print (case Flip (Left 1) :: Flip Either Char Int of Flip e -> e)
  print (case Even (Odd [1] Stop) of Even (Odd xs _) -> xs)
  print (case Phantom :: Phantom Void of Phantom -> length ([] :: [Void]))
