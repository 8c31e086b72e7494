-- A gap needs a backslash at both ends.
main = putStrLn "one \
                 two"
