-- | Handles, whose state and buffers the host keeps, and how its failures become exceptions.
module Internal.Handle (Handle (..), stdin, stdout, stderr, query, command, lastFailure, failure, handleError) where

import Internal.IOError
import Internal.Primitive
import Internal.Text

-- | An open file or a standard stream: the host's number for it, and its name.
data Handle = Handle !Int FilePath

instance Eq Handle where
  Handle m _ == Handle n _ = m == n

instance Show Handle where
  showsPrec _ (Handle _ name) = showString "{handle: " . showString name . showChar '}'

foreign import prim "standardInput#" standardInput :: Int
foreign import prim "failureKind#" failureKind :: IO Int
foreign import prim "failureText#" failureText :: IO Bytes
foreign import prim "<#" less :: Int -> Int -> Bool

-- | Standard input.
stdin :: Handle
stdin = Handle standardInput "<stdin>"

-- | Standard output.
stdout :: Handle
stdout = Handle 1 "<stdout>"

-- | Standard error.
stderr :: Handle
stderr = Handle 2 "<stderr>"

-- | Calls a service on the handle. A negative result is a failure of the named operation.
query :: String -> Handle -> (Int -> IO Int) -> IO Int
query location handle@(Handle number _) service =
  service number `bindIO` \result -> if less result 0 then failure location handle else returnIO result

-- | The same for a service with no result of interest.
command :: String -> Handle -> (Int -> IO Int) -> IO ()
command location handle service = query location handle service `thenIO` returnIO ()

-- | Why the last service failed, as an error in the named operation on a file.
lastFailure :: String -> FilePath -> IO IOError
lastFailure location path =
  failureKind `bindIO` \kind ->
    (failureText `bindIO` unpackText) `bindIO` \description ->
      returnIO (IOError Nothing (errorTypes !! kind) location description (Just path))

-- | Raises the failure of the last service, which was on this handle.
failure :: String -> Handle -> IO a
failure location handle@(Handle _ path) = lastFailure location path `bindIO` \e -> ioError e {errorHandle = Just handle}

-- | Raises an error of a type, in an operation on the handle and with a description.
handleError :: IOErrorType -> String -> Handle -> String -> IO a
handleError kind location handle@(Handle _ path) description =
  ioError (IOError (Just handle) kind location description (Just path))
