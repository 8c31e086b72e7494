-- Classes over type constructors, with instances for partly applied types.
class Container f where
  empty :: f a
  insert :: a -> f a -> f a
  toList :: f a -> [a]

newtype Stack a = Stack [a]
data Queue a = Queue [a] [a]
data Both f g a = Both (f a) (g a)

instance Container [] where { empty = []; insert = (:); toList = id }
instance Container Queue where
  empty = Queue [] []
  insert x (Queue front back) = Queue front (x : back)
  toList (Queue front back) = front ++ reverse back
instance (Container f, Container g) => Container (Both f g) where
  empty = Both empty empty
  insert x (Both a b) = Both (insert x a) (insert x b)
  toList (Both a b) = toList a ++ toList b

class Mappable f where mapOver :: (a -> b) -> f a -> f b
instance Mappable ((->) r) where mapOver = (.)
instance Mappable ((,) c) where mapOver f (c, a) = (c, f a)
instance Mappable (Either e) where mapOver f = either Left (Right . f)

class Arrow p where compose :: p b c -> p a b -> p a c
instance Arrow (->) where compose = (.)

fill xs = foldr insert empty xs

main = do
  print (toList (fill "abc" :: Both [] Queue Char))
  print (mapOver succ (* 2) 5, mapOver not ('c', True), mapOver succ (Right 1 :: Either () Int), compose succ abs (-1))
