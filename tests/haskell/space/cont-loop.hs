-- Loops in ContT that jump forwards and backwards run in constant space.
import Control.Monad.Cont
import Data.IORef
import System.Environment (getArgs)

main :: IO ()
main = do
  [n] <- map read <$> getArgs
  total <- newIORef (0 :: Int)
  flip runContT return $ callCC $ \leave -> forM_ [1 ..] $ \i -> callCC $ \skip -> do
    when (i > n) (leave ())
    when (even i) (skip ())
    lift (modifyIORef' total (+ i))
  readIORef total >>= print
  writeIORef total 0
  flip runContT print $ do
    again <- callCC (\jump -> let loop = jump loop in return loop)
    rounds <- liftIO (modifyIORef' total (+ 1) >> readIORef total)
    when (rounds < n) again
    return rounds
