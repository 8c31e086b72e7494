-- System.Environment, and an exit code after output that was never flushed.
{-# LANGUAGE ScopedTypeVariables #-}
import Control.Exception
import System.Environment
import System.Exit

attempt :: Show a => IO a -> IO ()
attempt action = try action >>= either (\(e :: IOException) -> print e) print

main :: IO ()
main = do
  let commandLine = (,) <$> getProgName <*> getArgs
  attempt commandLine
  attempt (withArgs ["", "a b"] commandLine) >> attempt (withProgName "x/y" commandLine)
  attempt (withArgs [] (fail "inside") :: IO ()) >> attempt commandLine
  attempt (getEnv "STGC_TEST") >> attempt (lookupEnv "STGC_TEST")
  setEnv "STGC_TEST" "é=1" >> attempt (getEnv "STGC_TEST")
  setEnv "STGC_TEST" "" >> attempt (lookupEnv "STGC_TEST")
  setEnv "STGC_TEST" "2" >> unsetEnv "STGC_TEST" >> attempt (lookupEnv "STGC_TEST")
  attempt (setEnv "" "a") >> attempt (setEnv "a=b" "c") >> attempt (unsetEnv "")
  attempt (fmap (take 1) getExecutablePath)
  exitWith (ExitFailure 300)
