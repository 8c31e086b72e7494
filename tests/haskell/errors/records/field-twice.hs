-- A field is given twice.
data P = P { x :: Int }

main = print (x P { x = 1, x = 2 })
