-- Lazy and unsafe state threads, MVar in one thread, Data.Unique and Debug.Trace.
{-# LANGUAGE ScopedTypeVariables #-}
import Control.Concurrent.MVar
import Control.Exception
import Control.Monad
import Control.Monad.Fix
import qualified Control.Monad.ST.Lazy as Lazy
import qualified Control.Monad.ST.Lazy.Unsafe as Lazy
import Control.Monad.ST.Strict
import Control.Monad.ST.Unsafe
import qualified Data.STRef.Lazy as Lazy
import Data.STRef.Strict
import Data.Unique
import Debug.Trace
import System.Mem

counter :: Int -> [Int]
counter stride = Lazy.runST $ do
  total <- Lazy.newSTRef 0
  let loop = Lazy.modifySTRef total (+ stride) >> liftM2 (:) (Lazy.readSTRef total) loop
  loop

factorial :: Int -> Int
factorial n = trace ("factorial " ++ show n) (if n == 0 then 1 else n * factorial (n - 1))

attempt :: Show a => IO a -> IO ()
attempt action = (action >>= print) `catch` \(e :: SomeException) -> print e

main :: IO ()
main = do
  print (take 4 (zip (counter 1) (counter 10)))
  print (Lazy.runST (undefined >> return 1), take 3 (Lazy.runST (mfix (\xs -> return (1 : xs)))))
  print $ Lazy.runST $ do
    [a, b] <- replicateM 2 (Lazy.newSTRef 'a')
    Lazy.writeSTRef a 'b'
    early <- Lazy.readSTRef b
    Lazy.strictToLazyST (writeSTRef b 'c')
    late <- Lazy.readSTRef b
    undefined
    return (late, early, a == b)
  print (runST (newSTRef 1 >>= \r -> Lazy.lazyToStrictST (Lazy.modifySTRef r succ) >> readSTRef r))
  Lazy.stToIO (Lazy.unsafeIOToST (putStrLn "run") >> Lazy.unsafeInterleaveST (Lazy.unsafeIOToST (putStrLn "never")))
  print $ runST $ do
    r <- newSTRef 1
    later <- unsafeInterleaveST (readSTRef r)
    writeSTRef r 2
    return later
  unsafeSTToIO (unsafeIOToST (putStrLn "through ST"))
  box <- newEmptyMVar
  attempt (takeMVar box)
  attempt (mapM (tryPutMVar box) [1, 2 :: Int])
  attempt (putMVar box 3)
  attempt (modifyMVar box (\n -> return (n + 1, n)))
  attempt (modifyMVar_ box (\_ -> throwIO Overflow))
  attempt (modifyMVar box (\_ -> return (throw Underflow)) :: IO ())
  attempt (withMVar box (\n -> (,) n <$> isEmptyMVar box))
  attempt (sequence [Just <$> swapMVar box 7, Just <$> readMVar box, tryTakeMVar box, tryReadMVar box])
  performGC
  [one, two] <- replicateM 2 newUnique
  print (one == one, one < two, map hashUnique [one, two])
  print (factorial 2)
  traceIO ("outer " ++ traceId "inner")
  print (traceShow (1, 'a') (traceShowId [2]))
  print (traceM "in Maybe" >> traceShowM 3 >> Just (traceEvent "unseen" ()))
  traceIO "a\0b"
