{-# LANGUAGE PatternSynonyms #-}

-- | Raising and catching exceptions, and those that the compiler's own code raises.
--
-- The type variable @representation@ is unused. It stands where GHC has one, so that type applications line up.
module Internal.Exception
  ( Exception (..), SomeException (..), throw, throwIO, rethrowIO, catch, onException, bracket
  , ErrorCall (.., ErrorCall), error, errorWithoutStackTrace, undefined, errorAt, undefinedAt
  , PatternMatchFail (..), RecConError (..), NoMethodError (..), RecSelError (..), NonTermination (..)
  , matchFailure, missingField, missingMethod, selectorFailure
  ) where

import Internal.Primitive
import Internal.Typeable

-- | The types that can be thrown. An instance may wrap its type in another, so that one handler catches several.
class (Typeable e, Show e) => Exception e where
  toException :: e -> SomeException
  toException = SomeException

  fromException :: SomeException -> Maybe e
  fromException (SomeException e) = cast e

  displayException :: e -> String
  displayException = show

-- | Any exception. Nothing else is ever raised.
data SomeException = forall e. Exception e => SomeException e

instance Show SomeException where
  showsPrec precedence (SomeException e) = showsPrec precedence e

instance Exception SomeException where
  toException e = e
  fromException = Just
  displayException (SomeException e) = displayException e

-- | Raises the exception when it is evaluated.
throw :: forall representation a e. Exception e => e -> a
throw e = raise (toException e)

-- | Raises the exception when it is run.
--
-- The optimiser may let another exception overtake one from 'throw', so it must not see that this action fails.
throwIO :: Exception e => e -> IO a
throwIO e = returnAfterAll (toException e) `bindIO` raise

-- | 'throwIO' for a handler that passes on what it has caught.
rethrowIO :: Exception e => e -> IO a
rethrowIO e = returnAfterAll (toException e) `bindIO` \raised -> raised `seq` raiseAgain raised

-- | Runs the action, and the handler if the action raises an exception of the handler's type.
catch :: Exception e => IO a -> (e -> IO a) -> IO a
catch action handler = catchRaised action $ \raised -> case fromException raised of
  Just e -> handler e
  Nothing -> raiseAgain raised

-- | Runs the second action if the first raises an exception, and raises that again.
onException :: IO a -> IO b -> IO a
onException action cleanUp = catchRaised action (\(raised :: SomeException) -> cleanUp `thenIO` raiseAgain raised)

-- | Acquires a resource, uses it with the last argument, and releases it however that ends.
bracket :: IO a -> (a -> IO b) -> (a -> IO c) -> IO c
bracket acquire release use = do
  resource <- acquire
  result <- use resource `onException` release resource
  _ <- release resource
  return result

-- | What 'error' raises: a message, and the text of the calls that led to it.
data ErrorCall = ErrorCallWithLocation String String
  deriving (Eq, Ord)

-- | The message alone.
pattern ErrorCall :: String -> ErrorCall
pattern ErrorCall message <- ErrorCallWithLocation message _
  where
    ErrorCall message = ErrorCallWithLocation message []

instance Show ErrorCall where
  showsPrec _ (ErrorCallWithLocation message calls) rest = message ++ case calls of
    [] -> rest
    _ -> '\n' : calls ++ rest

instance Exception ErrorCall

-- | Stops with a message. In a user's program the compiler adds the place.
error :: forall representation a. String -> a
error = errorWithoutStackTrace

-- | Stops with a message, and no place.
errorWithoutStackTrace :: forall representation a. String -> a
errorWithoutStackTrace message = throw (ErrorCallWithLocation message [])

-- | A value that must not be evaluated.
undefined :: forall representation a. a
undefined = errorWithoutStackTrace "Prelude.undefined"

-- | 'error' as called at a place.
errorAt :: String -> String -> a
errorAt place message =
  throw (ErrorCallWithLocation message ("CallStack (from HasCallStack):\n  error, called at " ++ place))

-- | 'undefined' as used at a place. The first call is the one that GHC's executables print.
undefinedAt :: String -> a
undefinedAt place =
  errorAt ("libraries/base/GHC/Err.hs:75:14 in base:GHC.Err\n  undefined, called at " ++ place) "Prelude.undefined"

-- | No pattern matched.
newtype PatternMatchFail = PatternMatchFail String

instance Show PatternMatchFail where
  showsPrec _ (PatternMatchFail message) = showString message

instance Exception PatternMatchFail

-- | A field that was left out of a record was needed.
newtype RecConError = RecConError String

instance Show RecConError where
  showsPrec _ (RecConError message) = showString message

instance Exception RecConError

-- | A method that was left out of an instance was needed.
newtype NoMethodError = NoMethodError String

instance Show NoMethodError where
  showsPrec _ (NoMethodError message) = showString message

instance Exception NoMethodError

-- | A field was selected from a constructor that lacks it.
newtype RecSelError = RecSelError String

instance Show RecSelError where
  showsPrec _ (RecSelError message) = showString message

instance Exception RecSelError

-- | A value was needed to compute itself.
data NonTermination = NonTermination

instance Show NonTermination where
  showsPrec _ NonTermination = showString "<<loop>>"

instance Exception NonTermination

-- | Raises 'PatternMatchFail'.
matchFailure :: String -> a
matchFailure message = throw (PatternMatchFail message)

-- | Raises 'RecConError'.
missingField :: String -> a
missingField message = throw (RecConError message)

-- | Raises 'NoMethodError'.
missingMethod :: String -> a
missingMethod message = throw (NoMethodError message)

-- | Raises 'RecSelError'.
selectorFailure :: String -> a
selectorFailure message = throw (RecSelError message)
