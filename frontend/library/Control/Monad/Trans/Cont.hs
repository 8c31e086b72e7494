-- | Computations that are given what comes after them.
module Control.Monad.Trans.Cont
  ( Cont, cont, runCont, evalCont, mapCont, withCont, reset, shift
  , ContT (..), evalContT, mapContT, withContT, callCC, resetT, shiftT
  , liftLocal
  ) where

import Internal.Transformer

-- | A computation of @m@ with the answer @r@, which depends on what is to be done with an @a@.
newtype ContT r m a = ContT {runContT :: (a -> m r) -> m r}

-- | A computation with continuations and no other effect.
type Cont r = ContT r Identity

instance Functor (ContT r m) where
  fmap f = withContT (\rest a -> rest (f a))

instance Applicative (ContT r m) where
  pure a = ContT (\rest -> rest a)
  function <*> argument = function >>= \f -> fmap f argument
  first *> second = first >> second

instance Monad (ContT r m) where
  action >>= next = ContT (\rest -> runContT action (\a -> runContT (next a) rest))

instance MonadFail m => MonadFail (ContT r m) where
  fail message = ContT (\_ -> fail message)

instance MonadTrans (ContT r) where
  lift action = ContT (\rest -> action >>= rest)

instance MonadIO m => MonadIO (ContT r m) where
  liftIO action = lift (liftIO action)

-- | The computation that a function in continuation-passing style stands for.
cont :: ((a -> r) -> r) -> Cont r a
cont body = ContT (\rest -> Identity (body (\a -> runIdentity (rest a))))

-- | The answer, given the last continuation.
runCont :: Cont r a -> (a -> r) -> r
runCont action rest = runIdentity (runContT action (\a -> Identity (rest a)))

-- | The answer, when the result is taken as it is.
evalCont :: Cont r r -> r
evalCont action = runCont action id

-- | Changes the answer.
mapCont :: (r -> r) -> Cont r a -> Cont r a
mapCont change = mapContT (fmap change)

-- | Changes the continuation.
withCont :: ((b -> r) -> a -> r) -> Cont r a -> Cont r b
withCont change action = cont (\rest -> runCont action (change rest))

-- | Bounds the continuation that a 'shift' inside the computation captures.
reset :: Cont r r -> Cont r' r
reset = resetT

-- | Captures the continuation as far as the nearest 'reset'.
shift :: ((a -> r) -> Cont r r) -> Cont r a
shift body = cont (\rest -> evalCont (body rest))

-- | Runs the computation, and takes its result as the answer.
evalContT :: Monad m => ContT r m r -> m r
evalContT action = runContT action return

-- | Changes the inner computation of the answer.
mapContT :: (m r -> m r) -> ContT r m a -> ContT r m a
mapContT change action = ContT (\rest -> change (runContT action rest))

-- | Changes the continuation.
withContT :: ((b -> m r) -> a -> m r) -> ContT r m a -> ContT r m b
withContT change action = ContT (\rest -> runContT action (change rest))

-- | Passes the function a way to leave it at once with a result.
callCC :: ((a -> ContT r m b) -> ContT r m a) -> ContT r m a
callCC body = ContT (\rest -> runContT (body (\a -> ContT (\_ -> rest a))) rest)

-- | Bounds the continuation that a 'shiftT' inside the computation captures.
resetT :: Monad m => ContT r m r -> ContT r' m r
resetT action = lift (evalContT action)

-- | Captures the continuation as far as the nearest 'resetT'.
shiftT :: Monad m => ((a -> m r) -> ContT r m r) -> ContT r m a
shiftT body = ContT (\rest -> evalContT (body rest))

-- | Lifts a @local@, given @ask@ too. What comes after runs in the old environment.
liftLocal :: Monad m => m r' -> ((r' -> r') -> m r -> m r) -> (r' -> r') -> ContT r m a -> ContT r m a
liftLocal ask local change action = ContT $ \rest ->
  ask >>= \outer -> local change (runContT action (\a -> local (\_ -> outer) (rest a)))
