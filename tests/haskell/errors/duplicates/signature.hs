-- Two signatures for one name.
x :: Int
x :: Int
x = 1

main = print x
