-- Brackets are missing around an argument.
main = putStrLn show 1
