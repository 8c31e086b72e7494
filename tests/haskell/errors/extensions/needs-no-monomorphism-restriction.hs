-- A binding without arguments is used at two types.
plus = (+)

main = print (plus 1 2 :: Int, plus 1 2 :: Double)
