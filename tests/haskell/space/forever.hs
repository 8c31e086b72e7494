-- `forever` runs in constant space until an exception, or an exit, leaves it.
import Control.Exception
import Control.Monad (forever, when)
import Data.IORef
import System.Environment (getArgs)
import System.Exit (exitSuccess)

tick :: IORef Int -> IO Int
tick counter = modifyIORef' counter (+ 1) >> readIORef counter

main :: IO ()
main = do
  [n] <- map read <$> getArgs
  counter <- newIORef 0
  handle (\(ErrorCall message) -> putStrLn message) . forever $ do
    count <- tick counter
    when (count == n) (throwIO (ErrorCall ("thrown at " ++ show count)))
  forever $ do
    count <- tick counter
    when (count == 2 * n) (print count >> exitSuccess)
