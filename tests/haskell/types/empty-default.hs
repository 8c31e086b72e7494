-- With `default ()`, a program without ambiguity is unchanged.
default ()

main :: IO ()
main = print (length "abc" + 1, (2 :: Double) ^ (3 :: Int))
