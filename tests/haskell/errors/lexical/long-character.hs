-- Single quotes around a string.
main = putStrLn 'hello'
