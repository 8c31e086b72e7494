-- Loops in a strict state monad, by `mapM_` and by recursion, run in constant space.
import Control.Monad (ap, liftM, when)
import System.Environment (getArgs)

newtype State s a = State {runState :: s -> (a, s)}

instance Functor (State s) where
  fmap = liftM

instance Applicative (State s) where
  pure x = State $ \s -> (x, s)
  (<*>) = ap

instance Monad (State s) where
  m >>= f = State $ \s -> case runState m s of
    (x, s') -> runState (f x) s'

modify :: (s -> s) -> State s ()
modify f = State $ \s -> let s' = f s in s' `seq` ((), s')

execState :: State s a -> s -> s
execState m = snd . runState m

countDown :: Int -> State Int ()
countDown n = when (n > 0) $ do
  modify (+ n `mod` 7)
  countDown (n - 1)

main :: IO ()
main = do
  [n] <- map read <$> getArgs
  print (execState (mapM_ (\i -> modify (+ i)) [1 .. n]) 0)
  print (execState (countDown n) 0)
