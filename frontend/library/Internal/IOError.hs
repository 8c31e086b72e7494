-- | The exception that input and output raise.
module Internal.IOError (IOException (..), IOError, IOErrorType (..), errorTypes, ioError, userError, failWith) where

import Internal.Exception
import Internal.Handle (Handle)

-- | An operation of input or output failed.
data IOException = IOError
  { errorHandle :: Maybe Handle
  , errorType :: IOErrorType
  , errorLocation :: String
  , errorDescription :: String
  , errorPath :: Maybe FilePath
  }
  deriving (Eq)

-- | The Report's name for 'IOException'.
type IOError = IOException

instance Show IOException where
  showsPrec _ (IOError handle kind location description path) rest = subject (operation (shows kind detail))
    where
      subject, operation :: ShowS
      subject = case (path, handle) of
        (Just name, _) -> showString name . showString ": "
        (Nothing, Just known) -> shows known . showString ": "
        (Nothing, Nothing) -> id
      operation = case location of
        [] -> id
        _ -> showString location . showString ": "

      detail :: String
      detail = case description of
        [] -> rest
        _ -> " (" ++ description ++ ')' : rest

instance Exception IOException

-- | The kinds of failure.
data IOErrorType
  = AlreadyExists | NoSuchThing | ResourceBusy | ResourceExhausted | EOF | IllegalOperation | PermissionDenied
  | UserError | UnsatisfiedConstraints | SystemError | ProtocolError | OtherError | InvalidArgument
  | InappropriateType | HardwareFault | UnsupportedOperation | TimeExpired | ResourceVanished | Interrupted
  deriving (Eq)

-- | All of them, at the numbers that the host gives them.
errorTypes :: [IOErrorType]
errorTypes =
  [ AlreadyExists, NoSuchThing, ResourceBusy, ResourceExhausted, EOF, IllegalOperation, PermissionDenied
  , UserError, UnsatisfiedConstraints, SystemError, ProtocolError, OtherError, InvalidArgument
  , InappropriateType, HardwareFault, UnsupportedOperation, TimeExpired, ResourceVanished, Interrupted
  ]

instance Show IOErrorType where
  showsPrec _ kind = showString $ case kind of
    AlreadyExists -> "already exists"
    NoSuchThing -> "does not exist"
    ResourceBusy -> "resource busy"
    ResourceExhausted -> "resource exhausted"
    EOF -> "end of file"
    IllegalOperation -> "illegal operation"
    PermissionDenied -> "permission denied"
    UserError -> "user error"
    UnsatisfiedConstraints -> "unsatisfied constraints"
    SystemError -> "system error"
    ProtocolError -> "protocol error"
    OtherError -> "failed"
    InvalidArgument -> "invalid argument"
    InappropriateType -> "inappropriate type"
    HardwareFault -> "hardware fault"
    UnsupportedOperation -> "unsupported operation"
    TimeExpired -> "timeout"
    ResourceVanished -> "resource vanished"
    Interrupted -> "interrupted"

-- | Raises the error.
ioError :: IOError -> IO a
ioError = throwIO

-- | An error with the program's own message.
userError :: String -> IOError
userError message = IOError Nothing UserError "" message Nothing

-- | Raises an error of a type, in an operation and with a description, that concerns no file.
failWith :: IOErrorType -> String -> String -> IO a
failWith kind location description = ioError (IOError Nothing kind location description Nothing)
