module Application where

main :: IO Int
main = putStrLn "from another module" >> return 3
