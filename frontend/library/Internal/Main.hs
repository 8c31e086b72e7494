-- | What happens before and after @main@.
--
-- Every program has this code, so it reaches as little of the library as it can.
module Internal.Main (runMain) where

import Internal.Exception
import Internal.Handle (stderr)
import Internal.Handle.Write (hPutStrLn)
import Internal.Primitive
import Internal.Text (unpackList)
import Internal.Typeable (cast)
import System.Exit (ExitCode (..))

foreign import prim "onLoop#" onLoop :: SomeException -> IO ()
foreign import prim "exit#" exit :: Int -> IO ()
foreign import prim "exitUncaught#" exitUncaught :: IO ()
foreign import prim "getArguments#" getArguments :: IO Bytes
foreign import prim "handleSetEncoding#" setEncoding :: Int -> Int -> IO Int
foreign import prim "ltUnsigned#" below :: Int -> Int -> Bool

-- | Runs the program, and ends it with a message if it raises an exception. The host flushes the handles.
runMain :: IO a -> IO ()
runMain main = onLoop (SomeException NonTermination) `thenIO` catchRaised (main `thenIO` returnIO ()) uncaught

-- | The exception's code or message may raise another, which then takes its place.
uncaught :: SomeException -> IO ()
uncaught raised = catchRaised (returnIO raised `bindIO` end) uncaught

end :: SomeException -> IO ()
end (SomeException e) = case cast e of
  Just ExitSuccess -> exit 0
  Just (ExitFailure code) -> exit (if below code 256 then code else 255)
  Nothing -> let message = showsPrec 0 e "" in force message `seq` (complain message `thenIO` exitUncaught)
  where
    force :: String -> ()
    force [] = ()
    force (c : cs) = c `seq` force cs

-- | It is not worth a further exception if standard error is closed, or a character has no encoding.
complain :: String -> IO ()
complain message = catchRaised write (\(_ :: SomeException) -> returnIO ())
  where
    write :: IO ()
    write = (setEncoding 2 lenientUtf8 `thenIO` (getArguments `bindIO` unpackList)) `bindIO` \case
      name : _ -> hPutStrLn stderr (name ++ ": " ++ message)
      [] -> hPutStrLn stderr message

    lenientUtf8 :: Int
    lenientUtf8 = 1
