-- Closed actions and state threads get new variables each time that they run.
import Control.Monad
import Control.Monad.ST
import Data.IORef
import Data.STRef
import System.IO.Unsafe

newCounter :: IO (IO Int)
newCounter = do
  cell <- newIORef (sum [1 .. 10])
  return (modifyIORef cell (+ 1) >> readIORef cell)

cells :: IO [IORef Int]
cells = mapM newIORef [1 .. 4]

total :: [IORef Int] -> IO Int
total = fmap sum . mapM readIORef

thread :: Int -> Int
thread n = runST (do
  row <- forM [1 .. 5] newSTRef
  forM_ row (`modifySTRef` (* n))
  sum <$> mapM readSTRef row)

supply :: IORef Int -> IO [Int]
supply cell = unsafeInterleaveIO (do
  n <- readIORef cell
  writeIORef cell (n + 1)
  (n :) <$> supply cell)

{-# NOINLINE global #-}
global :: IORef [Int]
global = unsafePerformIO (newIORef [])

main :: IO ()
main = do
  replicateM 3 newCounter >>= mapM (replicateM 2) >>= print
  forM [1 .. 3] (\k -> cells >>= \row -> mapM_ (`modifyIORef` (+ k)) row >> total row) >>= print
  row <- cells
  forM [1 .. 4] (\k -> modifyIORef (head row) (+ k) >> total row) >>= print
  print (map thread [1 .. 4])
  source <- newIORef 0
  replicateM_ 3 (supply source >>= print . take 3)
  forM [1 .. 4] (\k -> modifyIORef global (k :) >> (readIORef global >>= \xs -> return $! product xs)) >>= print
  [early, late] <- replicateM 2 (unsafeInterleaveIO (modifyIORef source (+ 1) >> readIORef source))
  print late >> print early >> print late
