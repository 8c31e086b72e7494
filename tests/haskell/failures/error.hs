-- `error` flushes the output so far, reports its position and exits with 1.
check n = if n > 2 then error ("too big: " ++ show n ++ "\nsecond line, λ") else n

main = mapM_ (print . check) [1 ..]
