-- `exitWith` ends the program at once, with its output flushed.
import Control.Monad
import System.Exit

main = forM_ [1 ..] $ \n -> do
  print n
  when (n == 3) (exitWith (ExitFailure 42))
