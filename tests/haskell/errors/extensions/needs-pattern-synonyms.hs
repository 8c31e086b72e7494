-- A synonym in both directions, which is otherwise a function named `pattern`.
pattern Single x = [x]

main = print (Single 1)
