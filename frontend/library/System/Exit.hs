-- | Ending the program.
module System.Exit (ExitCode (..), exitWith, exitSuccess, exitFailure, die) where

import Internal.Exception
import Internal.IOError
import System.IO (hPutStrLn, stderr)

-- | What the program tells its caller. As an exception it ends the program, if nothing catches it.
data ExitCode = ExitSuccess | ExitFailure Int
  deriving (Eq, Ord, Show, Read)

instance Exception ExitCode

-- | Raises the code.
exitWith :: ExitCode -> IO a
exitWith (ExitFailure 0) = failWith InvalidArgument "exitWith" "ExitFailure 0"
exitWith code = throwIO code

-- | Ends with code 0.
exitSuccess :: IO a
exitSuccess = throwIO ExitSuccess

-- | Ends with code 1.
exitFailure :: IO a
exitFailure = throwIO (ExitFailure 1)

-- | Writes a line to standard error, and ends with code 1.
die :: String -> IO a
die message = hPutStrLn stderr message >> exitFailure
