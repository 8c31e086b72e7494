-- | Making, inspecting and catching the errors of input and output.
module System.IO.Error
  ( IOError, IOErrorType, userError, mkIOError, annotateIOError, ioError, catchIOError, tryIOError, modifyIOError
  , ioeGetErrorType, ioeGetLocation, ioeGetErrorString, ioeGetHandle, ioeGetFileName
  , ioeSetErrorType, ioeSetLocation, ioeSetErrorString, ioeSetHandle, ioeSetFileName
  , alreadyExistsErrorType, isAlreadyExistsErrorType, isAlreadyExistsError
  , doesNotExistErrorType, isDoesNotExistErrorType, isDoesNotExistError
  , alreadyInUseErrorType, isAlreadyInUseErrorType, isAlreadyInUseError
  , fullErrorType, isFullErrorType, isFullError
  , eofErrorType, isEOFErrorType, isEOFError
  , illegalOperationErrorType, isIllegalOperationErrorType, isIllegalOperation
  , permissionErrorType, isPermissionErrorType, isPermissionError
  , userErrorType, isUserErrorType, isUserError
  , resourceVanishedErrorType, isResourceVanishedErrorType, isResourceVanishedError
  ) where

import Control.Applicative ((<|>))
import Control.Exception (catch, try)
import Internal.Handle (Handle)
import Internal.IOError

-- | An error of a type, in an operation, perhaps on a handle and a file.
mkIOError :: IOErrorType -> String -> Maybe Handle -> Maybe FilePath -> IOError
mkIOError kind location handle path = IOError handle kind location "" path

-- | Replaces the operation of an error, and its handle and file where these are given.
annotateIOError :: IOError -> String -> Maybe Handle -> Maybe FilePath -> IOError
annotateIOError e location handle path =
  e {errorLocation = location, errorHandle = handle <|> errorHandle e, errorPath = path <|> errorPath e}

-- | 'catch' for these errors alone.
catchIOError :: IO a -> (IOError -> IO a) -> IO a
catchIOError = catch

-- | 'try' for these errors alone.
tryIOError :: IO a -> IO (Either IOError a)
tryIOError = try

-- | Runs the action, and changes any error that it raises.
modifyIOError :: (IOError -> IOError) -> IO a -> IO a
modifyIOError f action = action `catch` \e -> ioError (f e)

-- | What kind of error it is.
ioeGetErrorType :: IOError -> IOErrorType
ioeGetErrorType = errorType

-- | The operation that failed.
ioeGetLocation :: IOError -> String
ioeGetLocation = errorLocation

-- | The message of a 'userError', and the name of the type of any other.
ioeGetErrorString :: IOError -> String
ioeGetErrorString e = if isUserError e then errorDescription e else show (errorType e)

-- | The handle on which it happened.
ioeGetHandle :: IOError -> Maybe Handle
ioeGetHandle = errorHandle

-- | The file on which it happened.
ioeGetFileName :: IOError -> Maybe FilePath
ioeGetFileName = errorPath

-- | Replaces the type.
ioeSetErrorType :: IOError -> IOErrorType -> IOError
ioeSetErrorType e kind = e {errorType = kind}

-- | Replaces the operation.
ioeSetLocation :: IOError -> String -> IOError
ioeSetLocation e location = e {errorLocation = location}

-- | Replaces the description.
ioeSetErrorString :: IOError -> String -> IOError
ioeSetErrorString e description = e {errorDescription = description}

-- | Replaces the handle.
ioeSetHandle :: IOError -> Handle -> IOError
ioeSetHandle e handle = e {errorHandle = Just handle}

-- | Replaces the file.
ioeSetFileName :: IOError -> FilePath -> IOError
ioeSetFileName e path = e {errorPath = Just path}

-- | The type of error which says that something that was to be made exists already.
alreadyExistsErrorType :: IOErrorType
alreadyExistsErrorType = AlreadyExists

-- | Whether it is 'alreadyExistsErrorType'.
isAlreadyExistsErrorType :: IOErrorType -> Bool
isAlreadyExistsErrorType = (== AlreadyExists)

-- | Whether the error has that type.
isAlreadyExistsError :: IOError -> Bool
isAlreadyExistsError = isAlreadyExistsErrorType . errorType

-- | The type of error which says that something does not exist.
doesNotExistErrorType :: IOErrorType
doesNotExistErrorType = NoSuchThing

-- | Whether it is 'doesNotExistErrorType'.
isDoesNotExistErrorType :: IOErrorType -> Bool
isDoesNotExistErrorType = (== NoSuchThing)

-- | Whether the error has that type.
isDoesNotExistError :: IOError -> Bool
isDoesNotExistError = isDoesNotExistErrorType . errorType

-- | The type of error which says that something is in use.
alreadyInUseErrorType :: IOErrorType
alreadyInUseErrorType = ResourceBusy

-- | Whether it is 'alreadyInUseErrorType'.
isAlreadyInUseErrorType :: IOErrorType -> Bool
isAlreadyInUseErrorType = (== ResourceBusy)

-- | Whether the error has that type.
isAlreadyInUseError :: IOError -> Bool
isAlreadyInUseError = isAlreadyInUseErrorType . errorType

-- | The type of error which says that a device or a table is full.
fullErrorType :: IOErrorType
fullErrorType = ResourceExhausted

-- | Whether it is 'fullErrorType'.
isFullErrorType :: IOErrorType -> Bool
isFullErrorType = (== ResourceExhausted)

-- | Whether the error has that type.
isFullError :: IOError -> Bool
isFullError = isFullErrorType . errorType

-- | The type of error which says that the end of a file was reached.
eofErrorType :: IOErrorType
eofErrorType = EOF

-- | Whether it is 'eofErrorType'.
isEOFErrorType :: IOErrorType -> Bool
isEOFErrorType = (== EOF)

-- | Whether the error has that type.
isEOFError :: IOError -> Bool
isEOFError = isEOFErrorType . errorType

-- | The type of error which says that the operation is not possible.
illegalOperationErrorType :: IOErrorType
illegalOperationErrorType = IllegalOperation

-- | Whether it is 'illegalOperationErrorType'.
isIllegalOperationErrorType :: IOErrorType -> Bool
isIllegalOperationErrorType = (== IllegalOperation)

-- | Whether the error has that type.
isIllegalOperation :: IOError -> Bool
isIllegalOperation = isIllegalOperationErrorType . errorType

-- | The type of error which says that the user may not do it.
permissionErrorType :: IOErrorType
permissionErrorType = PermissionDenied

-- | Whether it is 'permissionErrorType'.
isPermissionErrorType :: IOErrorType -> Bool
isPermissionErrorType = (== PermissionDenied)

-- | Whether the error has that type.
isPermissionError :: IOError -> Bool
isPermissionError = isPermissionErrorType . errorType

-- | The type of error which says that the program called 'userError'.
userErrorType :: IOErrorType
userErrorType = UserError

-- | Whether it is 'userErrorType'.
isUserErrorType :: IOErrorType -> Bool
isUserErrorType = (== UserError)

-- | Whether the error has that type.
isUserError :: IOError -> Bool
isUserError = isUserErrorType . errorType

-- | The type of error which says that the other end has gone.
resourceVanishedErrorType :: IOErrorType
resourceVanishedErrorType = ResourceVanished

-- | Whether it is 'resourceVanishedErrorType'.
isResourceVanishedErrorType :: IOErrorType -> Bool
isResourceVanishedErrorType = (== ResourceVanished)

-- | Whether the error has that type.
isResourceVanishedError :: IOError -> Bool
isResourceVanishedError = isResourceVanishedErrorType . errorType
