-- The signature and the definition are spelt differently.
double :: Int -> Int
doubel x = 2 * x

main = print 1
