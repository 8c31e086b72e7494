-- The writes that come before a failure in an action are seen after it is caught.
import Control.Exception
import Control.Monad
import Data.IORef

{-# NOINLINE thenEvaluate #-}
thenEvaluate :: IORef Int -> Int -> IO ()
thenEvaluate cell x = writeIORef cell 1 >> evaluate x >> writeIORef cell 2

{-# NOINLINE thenSum #-}
thenSum :: IORef Int -> Int -> IO ()
thenSum cell x = writeIORef cell 1 >> evaluate (x + 1) >>= writeIORef cell

{-# NOINLINE thenError #-}
thenError :: IORef Int -> Int -> IO ()
thenError cell x = writeIORef cell 1 >> errorWithoutStackTrace "own" >> (writeIORef cell $! x)

{-# NOINLINE thenThrow #-}
thenThrow :: IORef Int -> Int -> IO ()
thenThrow cell x =
  writeIORef cell 1 >> readIORef cell >>= \n -> when (n == 1) (throwIO Underflow) >> (writeIORef cell $! x)

{-# NOINLINE counting #-}
counting :: IORef Int -> Int -> IO ()
counting cell x = forM_ [3, 2, 1, x] (\k -> modifyIORef' cell (+ 1) >> evaluate (6 `div` k))

{-# NOINLINE finishing #-}
finishing :: IORef Int -> Int -> IO ()
finishing cell x = (writeIORef cell $! x) `finally` modifyIORef cell (+ 10)

main :: IO ()
main = forM_ [thenEvaluate, thenSum, thenError, thenThrow, counting, finishing] $ \action -> do
  cell <- newIORef 0
  outcome <- try (action cell (errorWithoutStackTrace "argument"))
  written <- readIORef cell
  putStrLn (either (\e -> show (e :: SomeException)) show outcome ++ " " ++ show written)
