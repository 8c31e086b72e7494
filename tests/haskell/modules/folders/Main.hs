-- Dotted module names are folders, and modules may define the same names.
import qualified Data.Stack
import qualified Data.Queue.Simple as Queue
import Text.Pretty.Deep.Box (boxed)

main = do
  putStr (boxed (Data.Stack.push 1 (Data.Stack.push 2 Data.Stack.empty)))
  print (Queue.push 1 (Queue.push 2 Queue.empty))
  print (case Queue.empty :: Queue.T () of Queue.T items -> items)
