-- A strict field cannot be left out.
data P = P { x :: Int, y :: !Int }

main = print (x P { x = 1 })
