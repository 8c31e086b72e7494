-- Default methods, which may be defined by each other and be overridden.
class Describe a where
  name, title :: a -> String
  name _ = "thing"
  title x = "the " ++ name x
  (<=>), (</>) :: a -> a -> Bool
  a <=> b = not (a </> b)
  a </> b = not (a <=> b)
  size :: a -> Int

instance Describe Bool where
  (<=>) = (==)
instance Describe Char where
  name c = [c]
  'a' </> _ = False
  _ </> _ = True
instance Describe () where
  title _ = "unit"
  size = const 0

main = do
  print (title True, title 'x', title (), name (), size ())
  print (True </> False, 'a' <=> 'b', 'b' <=> 'b')
