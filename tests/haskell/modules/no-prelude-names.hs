-- Built-in syntax works with none of the Prelude's names in scope.
import Prelude ()
import qualified System.IO as IO

f 0 = "zero"
f (-1) = "minus one"
f _ = 'o' : "ther"

main = do
  IO.print [(x, f x) | x <- [-1 .. 1]]
  () <- IO.print 1.5
  IO.print ['a', 'c' .. 'g']
