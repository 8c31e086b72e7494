-- Nothing says which type is read.
main = putStrLn (show (read "1"))
