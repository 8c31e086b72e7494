-- What an action of a transformer stack works out before it runs is worked out once, however often it runs.
import Control.Monad.Reader
import Control.Monad.State.Strict
import Debug.Trace (trace)

add :: String -> Int -> StateT Int IO ()
add name n = get >>= \total -> put $! total + amount
  where
    amount = trace name (sum [1 .. n])

addScaled :: String -> Int -> ReaderT Int (State Int) ()
addScaled name n = ask >>= \scale -> modify' (+ scale * amount)
  where
    amount = trace name (sum [1 .. n])

main :: IO ()
main = do
  execStateT (replicateM_ 5 (add "first" 10) >> replicateM_ 5 (add "second" 20)) 0 >>= print
  let actions = take 9 (cycle (zipWith addScaled ["third", "fourth"] [30, 40]))
  print (execState (runReaderT (sequence_ actions) 2) 0)
