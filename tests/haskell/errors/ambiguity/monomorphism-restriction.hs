-- A restricted binding is used at two types.
render = show

main = putStrLn (render 'a' ++ render True)
