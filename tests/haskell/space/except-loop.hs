-- A loop that only an exception ends, and one that catches an exception in each round, run in constant space.
import Control.Monad.Except
import Control.Monad.State.Strict
import System.Environment (getArgs)

countTo :: Int -> ExceptT String (State Int) ()
countTo limit = forever $ do
  modify' (+ 1)
  n <- get
  when (n >= limit) (throwError ("reached " ++ show n))

oddOnes :: Int -> ExceptT Int (StateT Int IO) ()
oddOnes limit = forM_ [1 .. limit] $ \i -> when (odd i) (throwError i) `catchError` \e -> modify' (+ e)

main :: IO ()
main = do
  [n] <- map read <$> getArgs
  print (runState (runExceptT (countTo n)) 0)
  runStateT (runExceptT (oddOnes n)) 0 >>= print
