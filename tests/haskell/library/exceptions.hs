-- Control.Exception: selecting, cleaning up, hierarchies, and the standard messages.
{-# LANGUAGE ScopedTypeVariables #-}
import Control.Applicative
import Control.Exception
import System.Exit
import System.IO
import System.IO.Error

data Mine = Mine Int deriving Show
instance Exception Mine where displayException _ = "mine"

attempt :: Show a => IO a -> IO ()
attempt action = try action >>= either (\(e :: SomeException) -> putStrLn ("raised " ++ show e)) print

main :: IO ()
main = do
  attempt (throwIO (Mine 1) `seq` evaluate undefined `seq` return ())
  attempt (evaluate (throw (Mine 2)) `catch` \(_ :: ArithException) -> return ())
  attempt (evaluate (1 `div` 0 :: Int) `catches` [Handler (\(Mine n) -> return n), Handler (\DivideByZero -> return 7)])
  attempt (throwIO Overflow `catches` [fmap (+ 1) (Handler (\(Mine n) -> return n))])
  attempt (handleJust (\(Mine n) -> if n > 5 then Just n else Nothing) return (throwIO (Mine 3)))
  attempt (tryJust (\(Mine n) -> Just n) (throwIO (Mine 4) :: IO ()))
  attempt (handle (\(ErrorCall message) -> return message) (error "placed"))
  attempt (evaluate (error "placed") :: IO ())
  attempt (evaluate undefined :: IO ())
  attempt (evaluate (mapException (\(Mine n) -> ErrorCall (show n)) (throw (Mine 5))) :: IO ())
  attempt (bracket (putStrLn "open") (\_ -> putStrLn "close") (\_ -> throwIO (Mine 6)) :: IO ())
  attempt (bracket_ (putStrLn "open") (putStrLn "close") (return 1))
  attempt (bracketOnError (return ()) (\_ -> putStrLn "never") return)
  attempt ((throwIO (Mine 7) `onException` putStrLn "first") `finally` putStrLn "second" :: IO ())
  attempt (mask (\restore -> restore (return 'a')) >> uninterruptibleMask_ (allowInterrupt >> mask_ (return 'b')))
  attempt getMaskingState
  attempt (throwIO ThreadKilled `catch` \(SomeAsyncException e) -> return (show e))
  attempt (exitWith (ExitFailure 0) :: IO ())
  attempt (exitFailure :: IO ())
  attempt (fail "no" <|> return 'x')
  attempt (empty :: IO ())
  attempt (return "a" <> mempty <> return "b")
  attempt (fixIO evaluate :: IO ())
  attempt (fmap (take 3) (fixIO (\xs -> return (1 : xs))))
  attempt (readIO "1 x" :: IO Int)
  attempt (readIO " 12 " :: IO Int)
  putStrLn (displayException (toException (Mine 8)))
  print (Just (toException (Mine 9)), fromException (toException Denormal) :: Maybe Mine)
  print [Overflow, Underflow, LossOfPrecision, DivideByZero, Denormal, RatioZeroDenominator]
  print [IndexOutOfBounds "", UndefinedElement "y"]
  print [StackOverflow, HeapOverflow, ThreadKilled, UserInterrupt]
  print (NonTermination, Deadlock, NestedAtomically, BlockedIndefinitelyOnMVar, BlockedIndefinitelyOnSTM)
  print (AllocationLimitExceeded, CompactionFailed "x", AssertionFailed "a", TypeError "t", RecUpdError "r")
  let kinds = [ alreadyExistsErrorType, doesNotExistErrorType, alreadyInUseErrorType, fullErrorType, eofErrorType
              , illegalOperationErrorType, permissionErrorType, userErrorType, resourceVanishedErrorType ]
      tests = [ isAlreadyExistsError, isDoesNotExistError, isAlreadyInUseError, isFullError, isEOFError
              , isIllegalOperation, isPermissionError, isUserError, isResourceVanishedError ]
      errors = [ioeSetErrorString (mkIOError kind "here" Nothing Nothing) "why" | kind <- kinds]
      e = mkIOError eofErrorType "" (Just stdin) Nothing
  mapM_ (\x -> print (x, ioeGetErrorString x, [fromEnum (test x) | test <- tests])) errors
  print (e, ioeSetFileName e "f", ioeGetHandle (ioeSetHandle e stdout), ioeGetLocation (ioeSetLocation e "l"))
  print (annotateIOError (ioeSetFileName e "f") "there" (Just stderr) (Just "g"), e == e, e == userError "")
  tryIOError (modifyIOError (`ioeSetErrorType` fullErrorType) (ioError e)) >>= \(r :: Either IOError ()) -> print r
  throwIO (Mine 10)
