-- A near miss of a field.
data Person = Person { name :: String, age :: Int }

main = print (age Person { nmae = "Ann", age = 1 })
