-- What an action binds by name is worked out once, however often the action is run.
import Control.Monad.Reader
import Control.Monad.State
import Debug.Trace

count :: Int -> ReaderT Int (State Int) ()
count 0 = return ()
count n = do
  let table = trace ("table " ++ show n) (sum [1 .. 1000 * n])
  step <- ask
  modify (+ (step + table))
  when (step < 0) (count (n - 1))

main :: IO ()
main = print (execState (runReaderT (replicateM_ 5 (count 3)) 1) 0)
