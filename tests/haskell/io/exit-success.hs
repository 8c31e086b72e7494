-- `exitSuccess` is not an I/O error, so `catchIOError` lets it pass.
import System.Exit
import System.IO.Error

main = do
  print [ExitSuccess, ExitFailure 1]
  exitSuccess `catchIOError` \_ -> putStrLn "caught"
  putStrLn "not reached"
