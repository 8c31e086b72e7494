-- `!` and `~` are operators in an expression, with spaces on both sides or on neither, and a left section is a function.
import Data.Array

a ~ b = a - b

main = do
  let table = listArray (0, 1) "ab"
      unknown = undefined :: Int -> Int -> Int
  print (map (! 1) [table], (table !) 0, table!1, 3 ~ 1, 3~1, (~ 1) 2)
  print ((1 `unknown`) `seq` ())
  print (18446744073709553665 :: Double, 16777217 :: Float)
