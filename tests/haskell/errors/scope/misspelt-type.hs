-- Near misses of a type and a class.
f :: Sohw a => a -> Strng
f = show

main = putStrLn (f 1)
