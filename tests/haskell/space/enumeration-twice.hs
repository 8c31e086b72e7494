-- Two loops over the same enumeration expression do not come to share one list.
import Control.Monad (forM_)
import Data.IORef
import System.Environment (getArgs)

main :: IO ()
main = do
  [n] <- map read <$> getArgs
  total <- newIORef (0 :: Int)
  forM_ [1 .. n] $ \i -> modifyIORef' total (+ i)
  readIORef total >>= print
  forM_ [1 .. n] $ \i -> modifyIORef' total (subtract (i `mod` 7))
  readIORef total >>= print
