-- Nested loops that count in the lazy state monad.
import Control.Monad.State
import System.Environment

main :: IO ()
main = do
  [size] <- map read <$> getArgs
  print (execState (forM_ [1 .. size] $ \i -> forM_ [1 .. 1000] $ \j -> modify' (+ i * j)) (0 :: Int))
