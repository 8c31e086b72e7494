-- Continuations: early exit, and cooperative threads that talk through channels.
import Control.Monad
import Data.IORef

newtype ContT r m a = ContT { runContT :: (a -> m r) -> m r }

instance Functor (ContT r m) where
  fmap f m = ContT $ \k -> runContT m (k . f)

instance Applicative (ContT r m) where
  pure a = ContT ($ a)
  (<*>) = ap

instance Monad (ContT r m) where
  m >>= f = ContT $ \k -> runContT m (\a -> runContT (f a) k)

callCC :: ((a -> ContT r m b) -> ContT r m a) -> ContT r m a
callCC f = ContT $ \k -> runContT (f (\a -> ContT (const (k a)))) k

io :: IO a -> ContT r IO a
io action = ContT (action >>=)

type Thread = ContT () IO
newtype Queue a = Queue (IORef [a])
data Channel a = Channel { messages :: Queue a, readers :: Queue (a -> IO ()) }

newQueue :: IO (Queue a)
newQueue = Queue <$> newIORef []

enqueue :: Queue a -> a -> IO ()
enqueue (Queue ref) x = modifyIORef ref (++ [x])

dequeue :: Queue a -> IO b -> (a -> IO b) -> IO b
dequeue (Queue ref) none some = readIORef ref >>= \items -> case items of
  [] -> none
  x : rest -> writeIORef ref rest >> some x

main :: IO ()
main = do
  ready <- newQueue
  let fork thread = io (enqueue ready (runContT thread return))
      yield = ContT (\k -> enqueue ready (k ()))
      newChannel = io (liftM2 Channel newQueue newQueue)
      send channel x = do
        io (dequeue (readers channel) (enqueue (messages channel) x) (\k -> enqueue ready (k x)))
        yield
      receive channel = ContT (\k -> dequeue (messages channel) (enqueue (readers channel) k) k)
      schedule = dequeue ready (putStrLn "all threads are done or blocked") (>> schedule)

      sieve :: Channel Int -> Thread ()
      sieve input = do
        prime <- receive input
        io (putStr (show prime ++ " "))
        output <- newChannel
        fork (sieve output)
        forever $ do
          n <- receive input
          when (n `mod` prime /= 0) (send output n)

  flip runContT print $ callCC $ \exit -> do
    forM_ [1 ..] $ \n -> when (n * n > 200) (exit n)
    return 0
  flip runContT return $ do
    forM_ "ab" $ \name -> fork (forM_ [1 .. 3] (\i -> io (putStrLn (name : show i)) >> yield))
    io schedule
    numbers <- newChannel
    fork (sieve numbers)
    fork (mapM_ (send numbers) [2 .. 60])
  schedule
