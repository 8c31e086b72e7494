-- The signature lacks a constraint.
largest :: Eq a => a -> a -> a
largest a b = if a > b then a else b

main = print (largest 1 2)
