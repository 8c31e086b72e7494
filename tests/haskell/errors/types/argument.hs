-- An argument of the wrong type, named by the program's synonym.
type Name = String

greet :: Name -> IO ()
greet name = putStrLn ("hello " ++ name)

main = greet True
