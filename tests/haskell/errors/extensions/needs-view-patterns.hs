-- An arrow in a pattern.
isEmpty (length -> 0) = True
isEmpty _ = False

main = return ()
