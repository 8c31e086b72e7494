-- The Prelude is imported, so its `map` clashes with this one.
map f xs = [f x | x <- xs]

main = print (map succ "a")
