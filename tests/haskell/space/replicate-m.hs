-- A long `replicateM_` does not keep its unfolded chain of actions, even as the body of another loop.
import Control.Monad (replicateM_)
import Data.IORef
import System.Environment (getArgs)

main :: IO ()
main = do
  [n] <- map read <$> getArgs
  counter <- newIORef (0 :: Int)
  replicateM_ 2 $ do
    replicateM_ n (modifyIORef' counter (+ 1))
    readIORef counter >>= print
