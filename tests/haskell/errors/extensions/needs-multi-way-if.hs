-- Guards after `if`.
main = print (if | 1 > 2 -> 'a' | otherwise -> 'b')
