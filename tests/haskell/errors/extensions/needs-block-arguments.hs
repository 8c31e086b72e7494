-- A `do` block as an argument.
main = mapM_ print do [1, 2]
