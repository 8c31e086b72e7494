-- An update may change the type parameters that only its fields mention.
data Box a b = Box { item :: a, spare :: [a], tag :: b } deriving Show
data Tagged t = Tagged { count :: Int } deriving Show
newtype Wrap a = Wrap { unwrap :: a } deriving Show

retag :: Tagged a -> Tagged b
retag t = t { count = count t + 1 }

setTag t box = box { tag = t }

main = do
  let box = Box { item = 1, spare = [2], tag = () }
  print box { tag = "text" }
  print box { item = 'a', spare = "bc" }
  print (setTag True (setTag 'x' box))
  print (retag (Tagged 1))
  print (Wrap 1) { unwrap = "one" }
