-- A lambda as an argument.
main = flip mapM_ [1, 2] \n -> print n
