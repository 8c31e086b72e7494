{-# LANGUAGE BangPatterns #-}
-- Long loops in the strict StateT over IO run in constant space, however they are written.
import Control.Monad.State.Strict
import Data.IORef
import System.Environment (getArgs)

countDown :: IORef Int -> StateT Int IO ()
countDown total = do
  n <- get
  when (n > 0) $ do
    liftIO (modifyIORef' total (+ n))
    put $! n - 1
    countDown total

main :: IO ()
main = do
  [n] <- map read <$> getArgs
  total <- newIORef 0
  evalStateT (countDown total) n
  readIORef total >>= print
  execStateT (forM_ [1 .. n] (\i -> modify' (+ i))) 0 >>= print
  execStateT (replicateM_ n (modify' (+ 2))) (0 :: Int) >>= print
  runStateT (foldM (\ !sofar i -> modify' (+ 1) >> return (sofar + i)) 0 [1 .. n]) (0 :: Int) >>= print
