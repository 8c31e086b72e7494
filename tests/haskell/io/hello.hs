-- The smallest program.
main = putStrLn "Hello, world!"
