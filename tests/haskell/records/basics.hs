-- Construction, selection, update and matching by field name.
data Person = Person { name :: String, age, height :: Int } deriving (Show, Eq)

birthday p@Person { age = n } = p { age = n + 1 }

main = do
  let ann = Person { height = 170, name = "Ann", age = 30 }
  print ann
  print (name ann, map ($ ann) [age, height], ann == Person "Ann" 30 170)
  print (birthday ann) { name = "Bea" } { height = 1 }
  print ann { age = height ann, height = age ann }
  print (age ann { age = 5 } + 1)
  print (case ann of Person { height = 170, name = c : _ } -> c)
  print (let age = 3 in ann { age = age })
  print (let Person { name = n, age = a } = ann in (n, a))
