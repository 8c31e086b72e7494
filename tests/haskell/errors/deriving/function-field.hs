-- Functions cannot be compared.
data Handler = Handler String (Int -> Int) deriving Eq

main = print 1
