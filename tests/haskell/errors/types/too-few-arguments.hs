-- A function is not fully applied.
add :: Int -> Int -> Int
add a b = a + b

three :: Int
three = add 3

main = print three
