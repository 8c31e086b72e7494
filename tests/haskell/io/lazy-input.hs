-- `getContents` takes the rest of the input, after which the handle is closed to other readers.
import System.IO.Error

main = do
  first <- getLine
  rest <- getContents
  tryIOError getLine >>= print
  print (first, takeWhile (/= "stop") (lines rest))
