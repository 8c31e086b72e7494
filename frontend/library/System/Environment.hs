-- | The program's name, its arguments and its environment variables.
module System.Environment
  ( getArgs, getProgName, getExecutablePath, withArgs, withProgName
  , getEnv, lookupEnv, setEnv, unsetEnv, getEnvironment
  ) where

import Data.Maybe (listToMaybe)
import Internal.Exception (bracket)
import Internal.IOError
import Internal.Primitive (Bytes)
import Internal.Text

foreign import prim "getArguments#" getArguments :: IO Bytes
foreign import prim "setArguments#" setArguments :: Bytes -> IO ()
foreign import prim "executablePath#" executablePath :: IO Bytes
foreign import prim "getEnvironment#" environment :: IO Bytes
foreign import prim "getVariable#" getVariable :: Bytes -> IO Bytes
foreign import prim "setVariable#" setVariable :: Bytes -> Bytes -> IO ()

-- | The name, and then the arguments.
commandLine :: IO [String]
commandLine = getArguments >>= unpackList

-- | The arguments, without the run-time options.
getArgs :: IO [String]
getArgs = fmap (drop 1) commandLine

-- | The file name of the executable. For a program that runs from its source, it is the stem of that file.
getProgName :: IO String
getProgName = fmap (reverse . takeWhile (/= '/') . reverse . head) commandLine

-- | The path of the executable that is running.
getExecutablePath :: IO FilePath
getExecutablePath = executablePath >>= unpackText

-- | Runs the action with other arguments.
withArgs :: [String] -> IO a -> IO a
withArgs arguments = withCommandLine (\items -> take 1 items ++ arguments)

-- | Runs the action under another name.
withProgName :: String -> IO a -> IO a
withProgName name = withCommandLine (\items -> name : drop 1 items)

withCommandLine :: ([String] -> [String]) -> IO a -> IO a
withCommandLine change action = bracket getArguments setArguments $ \original -> do
  items <- unpackList original
  packText (concatMap (\item -> beforeZero item ++ "\0") (change items)) >>= setArguments
  action

-- | The system's strings end at a zero.
beforeZero :: String -> String
beforeZero = takeWhile (/= '\0')

-- | The value of a variable, which must be set.
getEnv :: String -> IO String
getEnv name = lookupEnv name >>= maybe (ioError missing) return
  where
    missing :: IOError
    missing = IOError Nothing NoSuchThing "getEnv" "no environment variable" (Just name)

-- | The value of a variable, if it is set.
lookupEnv :: String -> IO (Maybe String)
lookupEnv name = fmap listToMaybe (packText (beforeZero name) >>= getVariable >>= unpackList)

-- | Sets a variable, or removes it if the value is empty.
setEnv :: String -> String -> IO ()
setEnv name value = if isName name then assign name value else failWith InvalidArgument "setEnv" ""

-- | Removes a variable.
unsetEnv :: String -> IO ()
unsetEnv name = if isName name then assign name "" else failWith InvalidArgument "unsetEnv" "Invalid argument"

isName :: String -> Bool
isName name = not (null (beforeZero name)) && '=' `notElem` beforeZero name

assign :: String -> String -> IO ()
assign name value = do
  key <- packText (beforeZero name)
  packText (beforeZero value) >>= setVariable key

-- | Every variable, with its value.
getEnvironment :: IO [(String, String)]
getEnvironment = fmap pairs (environment >>= unpackList)
  where
    pairs :: [String] -> [(String, String)]
    pairs (name : value : others) = (name, value) : pairs others
    pairs _ = []
