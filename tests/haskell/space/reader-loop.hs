-- Long loops in ReaderT run in constant space, also when each round changes the environment.
import Control.Monad.Reader
import Data.IORef
import System.Environment (getArgs)

descend :: IORef Int -> ReaderT Int IO ()
descend total = do
  depth <- ask
  unless (depth == 0) $ do
    liftIO (modifyIORef' total (+ depth))
    local (subtract 1) (descend total)

main :: IO ()
main = do
  [n] <- map read <$> getArgs
  total <- newIORef 0
  runReaderT (descend total) n
  readIORef total >>= print
  runReaderT (forM_ [1 .. n] (\i -> ask >>= \counter -> lift (modifyIORef' counter (subtract i)))) total
  readIORef total >>= print
