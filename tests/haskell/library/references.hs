-- IORef, ST and STRef: identity, strictness, and actions that are put off.
{-# LANGUAGE ScopedTypeVariables #-}
import Control.Exception
import Control.Monad.ST
import Data.IORef
import Data.STRef
import System.IO.Unsafe

survives :: IO a -> IO ()
survives action = (action >> putStrLn "lazy") `catch` \(_ :: ErrorCall) -> putStrLn "strict"

total :: [Int] -> Int
total xs = runST (newSTRef 0 >>= \r -> mapM_ (\x -> modifySTRef' r (+ x)) xs >> modifySTRef r negate >> readSTRef r)

main :: IO ()
main = do
  a <- newIORef (0 :: Int)
  b <- newIORef 0
  print (a == a, a == b)
  mapM_ survives
    [ writeIORef b undefined, modifyIORef b undefined, modifyIORef' b undefined, atomicWriteIORef b undefined
    , atomicModifyIORef b undefined, atomicModifyIORef b (const (undefined, undefined))
    , atomicModifyIORef' b (const (undefined, ())), atomicModifyIORef' b (const (1, undefined)) ]
  let next = unsafeInterleaveIO (atomicModifyIORef' a (\n -> (n + 1, n)))
  [x, y, _] <- sequence [next, next, next]
  print y >> print x >> readIORef a >>= print
  print (total [1 .. 100], take 3 (runST (fixST (\xs -> return ('a' : xs)))), return () :: ST RealWorld ())
  stToIO (newSTRef 'a' >>= \r -> writeSTRef r 'b' >> (,) (r == r) <$> readSTRef r) >>= print
  print (runST (return "a" <> mempty), unsafeDupablePerformIO (unsafeFixIO (\_ -> return 1)))
  survives (evaluate (runST (fail "no")))
  print (runST (fixST (\n -> n `seq` return n)) :: Int)
