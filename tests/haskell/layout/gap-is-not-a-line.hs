-- A token after a string gap is not the first of its line, whatever its column.
main = do
        putStrLn $ "one \
\two" ++ "!"
        let s = "a\
  \b"; t = "c"
        putStrLn (s ++ t)
