-- I/O errors are caught and examined; an uncaught one ends the program.
import System.IO.Error

main = do
  Left e <- tryIOError (readFile "missing.txt")
  print (isDoesNotExistError e, isEOFError e, ioeGetFileName e)
  (ioError (userError "mine") >> putStrLn "skipped") `catchIOError` print
  (fail "inner" `catchIOError` \e -> ioError (userError (ioeGetErrorString e ++ ", again"))) `catchIOError` print
  readFile "missing.txt" >>= putStr
