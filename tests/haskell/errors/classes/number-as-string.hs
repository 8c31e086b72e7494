-- A literal stands where a string belongs.
main = putStrLn 42
