-- There is no escape `\q`.
main = putStrLn "a\qb"
