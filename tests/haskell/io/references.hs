-- Actions are values, and references are shared by the closures that hold them.
import Control.Monad
import Data.IORef

counter = do
  ref <- newIORef 0
  return (modifyIORef' ref (+ 1) >> readIORef ref)

while condition body = condition >>= \go -> when go (body >> while condition body)

main = do
  [a, b] <- replicateM 2 counter
  sequence [a, a, b, a, b] >>= print
  n <- newIORef 27
  steps <- newIORef []
  while ((/= 1) <$> readIORef n) $ do
    old <- atomicModifyIORef n (\x -> (if even x then x `div` 2 else 3 * x + 1, x))
    modifyIORef steps (old :)
  readIORef steps >>= \xs -> print (length xs, maximum xs, n == n)
  sequence_ (reverse (map print "ab"))
