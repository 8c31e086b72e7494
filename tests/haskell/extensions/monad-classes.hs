{-# LANGUAGE FlexibleContexts, FlexibleInstances, FunctionalDependencies, GeneralizedNewtypeDeriving #-}
{-# LANGUAGE NoMonomorphismRestriction, StandaloneDeriving, UndecidableInstances #-}
-- Classes of monads with a dependency, lifted through transformers and derived for newtypes.
import Control.Monad

newtype StateT s m a = StateT {runStateT :: s -> m (a, s)}
newtype ReaderT r m a = ReaderT {runReaderT :: r -> m a}

instance Monad m => Functor (StateT s m) where fmap = liftM
instance Monad m => Applicative (StateT s m) where { pure a = StateT (\s -> return (a, s)); (<*>) = ap }
instance Monad m => Monad (StateT s m) where m >>= k = StateT (runStateT m >=> \(a, s) -> runStateT (k a) s)
instance Monad m => Functor (ReaderT r m) where fmap = liftM
instance Monad m => Applicative (ReaderT r m) where { pure = ReaderT . const . return; (<*>) = ap }
instance Monad m => Monad (ReaderT r m) where m >>= k = ReaderT (\r -> runReaderT m r >>= \a -> runReaderT (k a) r)

class Monad m => MonadState s m | m -> s where
  get :: m s
  put :: s -> m ()

class Monad m => MonadReader r m | m -> r where
  ask :: m r
  local :: (r -> r) -> m a -> m a

class Monad m => MonadSay m where
  say :: String -> m ()

class (MonadReader r m, MonadState s m) => MonadBoth r s m | m -> r, m -> s

instance Monad m => MonadState s (StateT s m) where
  get = StateT (\s -> return (s, s))
  put s = StateT (\_ -> return ((), s))

instance MonadState s m => MonadState s (ReaderT r m) where
  get = ReaderT (const get)
  put = ReaderT . const . put

instance Monad m => MonadReader r (ReaderT r m) where
  ask = ReaderT return
  local f m = ReaderT (runReaderT m . f)

instance MonadReader r m => MonadReader r (StateT s m) where
  ask = StateT (\s -> fmap (\r -> (r, s)) ask)
  local f m = StateT (local f . runStateT m)

instance MonadReader r ((->) r) where { ask = id; local f g = g . f }
instance MonadState s m => MonadBoth r s (ReaderT r m)
instance MonadSay IO where say = putStrLn
instance MonadSay m => MonadSay (ReaderT r m) where say = ReaderT . const . say
instance MonadSay m => MonadSay (StateT s m) where say text = StateT (\s -> ((), s) <$ say text)

newtype App a = App (ReaderT String (StateT Int IO) a)
  deriving (Functor, Applicative, Monad, MonadState Int, MonadReader String, MonadSay)

newtype Counter s m a = Counter (StateT s m a) deriving (Functor, Applicative, Monad, MonadState s, MonadReader r)

deriving instance MonadSay m => MonadSay (Counter s m)

modify :: MonadState s m => (s -> s) -> m ()
modify f = get >>= put . f

-- The given context decides the type of each literal.
halve :: MonadState Double m => m String
halve = do
  modify (/ 2)
  n <- get
  put 1
  return (show n)

-- No signatures.
tick = do { n <- get; put (n + 1); return n }
tickTwice = tick >> tick
report label = get >>= \s -> ask >>= \r -> say (label ++ show (r, s))

both :: (MonadBoth r s m, Show r, Show s) => m String
both = liftM2 (\r s -> show r ++ show s) ask get

loop :: (MonadState Int m, MonadSay m) => m ()
loop = go 3
  where
    go 0 = return ()
    go k = do { n <- get; say (show n); put (n * k); go (k - 1) }

app :: App ()
app = do
  tickTwice
  local reverse (report "inside ")
  loop
  let step = modify (+ 100)
  step >> step
  report "outside "

main :: IO ()
main = do
  let App body = app
  runStateT (runReaderT body "env") 0 >>= print
  runStateT halve 5 >>= print
  runStateT (runReaderT (tickTwice >> both) 'r') 0.5 >>= print
  print (runStateT (local (+ 1) ask >>= put) 0 41)
  let Counter counted = tick >> report "counter "
  runReaderT (runStateT counted 7) True >>= print
