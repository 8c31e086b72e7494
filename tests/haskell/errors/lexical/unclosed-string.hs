-- A string ends with its line.
main = putStrLn "hello
other = 1
