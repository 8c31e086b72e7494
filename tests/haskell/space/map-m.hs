-- A long `mapM_` in IO keeps neither its list nor its actions.
import Data.IORef
import System.Environment (getArgs)

{-# NOINLINE numbers #-}
numbers :: Int -> [Int]
numbers n = [1 .. n]

main :: IO ()
main = do
  [n] <- map read <$> getArgs
  total <- newIORef 0
  mapM_ (\x -> modifyIORef' total (+ x)) (numbers n)
  readIORef total >>= print
