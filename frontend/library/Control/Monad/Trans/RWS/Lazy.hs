-- | Computations with an environment, an output and a state, in which a step runs only when it is needed.
module Control.Monad.Trans.RWS.Lazy
  ( RWS, rws, runRWS, evalRWS, execRWS, mapRWS, withRWS
  , RWST (..), evalRWST, execRWST, mapRWST, withRWST
  , reader, ask, local, asks, writer, tell, listen, listens, pass, censor, state, get, put, modify, gets
  , liftCallCC, liftCallCC', liftCatch
  ) where

import Internal.Transformer

-- | A computation of @m@ that takes an environment and a state, and gives a result, the next state and an output.
newtype RWST r w s m a = RWST {runRWST :: r -> s -> m (a, s, w)}

-- | A computation with an environment, an output, a state and no other effect.
type RWS r w s = RWST r w s Identity

-- | Runs the computation, and passes on its result, its last state and its output.
continue :: Monad m => RWST r w s m a -> r -> s -> (a -> s -> w -> m b) -> m b
continue action environment start next = runRWST action environment start >>= \ ~(a, end, output) -> next a end output

-- | Runs two computations, the second of which depends on the first's result, and combines their results.
chain :: (Monoid w, Monad m) => (a -> b -> c) -> RWST r w s m a -> (a -> RWST r w s m b) -> RWST r w s m c
chain combine action next = RWST $ monadic $ \environment start -> runOnce $
  continue action environment start $ \a middle earlier ->
    continue (next a) environment middle (\b end later -> return (combine a b, end, mappend earlier later))

instance Functor m => Functor (RWST r w s m) where
  fmap f = mapRWST (fmap (\ ~(a, end, output) -> (f a, end, output)))

instance Contravariant m => Contravariant (RWST r w s m) where
  contramap f = mapRWST (contramap (\ ~(a, end, output) -> (f a, end, output)))

instance (Monoid w, Monad m) => Applicative (RWST r w s m) where
  pure a = gets (\_ -> a)
  function <*> argument = chain id function (\_ -> argument)
  runOnce action = RWST (once (\environment -> once (\start -> runOnce (runRWST action environment start))))

instance (Monoid w, Monad m) => Monad (RWST r w s m) where
  (>>=) = chain (\_ b -> b)

instance (Monoid w, MonadFail m) => MonadFail (RWST r w s m) where
  fail message = RWST (\_ _ -> fail message)

instance (Monoid w, MonadPlus m) => Alternative (RWST r w s m) where
  empty = RWST (\_ _ -> mzero)
  RWST left <|> RWST right = RWST (\environment start -> mplus (left environment start) (right environment start))

instance (Monoid w, MonadPlus m) => MonadPlus (RWST r w s m)

instance (Monoid w, MonadFix m) => MonadFix (RWST r w s m) where
  mfix f = RWST $ \environment start ->
    mfix (\outcome -> runRWST (f (case outcome of (a, _, _) -> a)) environment start)

instance Monoid w => MonadTrans (RWST r w s) where
  lift action = RWST (\_ current -> liftM (, current, mempty) action)

instance (Monoid w, MonadIO m) => MonadIO (RWST r w s m) where
  liftIO action = lift (liftIO action)

-- | The computation that a function of the environment and the state stands for.
rws :: (r -> s -> (a, s, w)) -> RWS r w s a
rws step = RWST (\environment current -> Identity (step environment current))

-- | The result, the last state and the output, given the environment and the first state.
runRWS :: RWS r w s a -> r -> s -> (a, s, w)
runRWS action environment start = runIdentity (runRWST action environment start)

-- | The result and the output, given the environment and the first state.
evalRWS :: RWS r w s a -> r -> s -> (a, w)
evalRWS action environment start = let (a, _, output) = runRWS action environment start in (a, output)

-- | The last state and the output, given the environment and the first state.
execRWS :: RWS r w s a -> r -> s -> (s, w)
execRWS action environment start = let (_, end, output) = runRWS action environment start in (end, output)

-- | Changes the result, the last state and the output.
mapRWS :: ((a, s, w) -> (b, s, w')) -> RWS r w s a -> RWS r w' s b
mapRWS change = mapRWST (fmap change)

-- | Changes the environment and the state, and then runs the computation.
withRWS :: (r' -> s -> (r, s)) -> RWS r w s a -> RWS r' w s a
withRWS = withRWST

-- | Runs the computation for its result and its output.
evalRWST :: Monad m => RWST r w s m a -> r -> s -> m (a, w)
evalRWST action environment start = continue action environment start (\a _ output -> return (a, output))

-- | Runs the computation for its last state and its output.
execRWST :: Monad m => RWST r w s m a -> r -> s -> m (s, w)
execRWST action environment start = continue action environment start (\_ end output -> return (end, output))

-- | Changes the inner computation.
mapRWST :: (m (a, s, w) -> n (b, s, w')) -> RWST r w s m a -> RWST r w' s n b
mapRWST change action = RWST (\environment start -> change (runRWST action environment start))

-- | Changes the environment and the state, and then runs the computation.
withRWST :: (r' -> s -> (r, s)) -> RWST r w s m a -> RWST r' w s m a
withRWST change action = RWST (\environment start -> uncurry (runRWST action) (change environment start))

-- | The same as 'asks'.
reader :: (Monoid w, Monad m) => (r -> a) -> RWST r w s m a
reader = asks

-- | The environment.
ask :: (Monoid w, Monad m) => RWST r w s m r
ask = asks id

-- | Runs the computation in a changed environment.
local :: (r -> r) -> RWST r w s m a -> RWST r w s m a
local change action = RWST (\environment start -> runRWST action (change environment) start)

-- | A part of the environment.
asks :: (Monoid w, Monad m) => (r -> a) -> RWST r w s m a
asks part = RWST (\environment current -> return (part environment, current, mempty))

-- | The computation with the given result and output.
writer :: Monad m => (a, w) -> RWST r w s m a
writer (a, output) = RWST (\_ current -> return (a, current, output))

-- | Adds to the output.
tell :: Monad m => w -> RWST r w s m ()
tell output = writer ((), output)

-- | Runs the computation, and gives its output beside its result.
listen :: Monad m => RWST r w s m a -> RWST r w s m (a, w)
listen = listens id

-- | Runs the computation, and gives a part of its output beside its result.
listens :: Monad m => (w -> b) -> RWST r w s m a -> RWST r w s m (a, b)
listens part = mapRWST (>>= \ ~(a, end, output) -> return ((a, part output), end, output))

-- | Runs the computation, and applies the function that it gives to its output.
pass :: Monad m => RWST r w s m (a, w -> w) -> RWST r w s m a
pass = mapRWST (>>= \ ~((a, change), end, output) -> return (a, end, change output))

-- | Runs the computation, and applies the function to its output.
censor :: Monad m => (w -> w) -> RWST r w s m a -> RWST r w s m a
censor change = mapRWST (>>= \ ~(a, end, output) -> return (a, end, change output))

-- | The computation that a function from a state to a result and a state stands for.
state :: (Monoid w, Monad m) => (s -> (a, s)) -> RWST r w s m a
state step = RWST (\_ current -> case step current of ~(a, new) -> return (a, new, mempty))

-- | The state.
get :: (Monoid w, Monad m) => RWST r w s m s
get = gets id

-- | Replaces the state.
put :: (Monoid w, Monad m) => s -> RWST r w s m ()
put new = modify (\_ -> new)

-- | Applies the function to the state, and leaves the new one unevaluated.
modify :: (Monoid w, Monad m) => (s -> s) -> RWST r w s m ()
modify change = RWST (\_ current -> return ((), change current, mempty))

-- | A part of the state.
gets :: (Monoid w, Monad m) => (s -> a) -> RWST r w s m a
gets part = RWST (\_ current -> return (part current, current, mempty))

-- | Lifts a @callCC@, so that a jump restores the state that it began with.
liftCallCC :: Monoid w => CallCC m (a, s, w) (b, s, w) -> CallCC (RWST r w s m) a b
liftCallCC callCC body = RWST $ \environment start ->
  callCC (\jump -> runRWST (body (\a -> RWST (\_ _ -> jump (a, start, mempty)))) environment start)

-- | Lifts a @callCC@, so that a jump takes the state along.
liftCallCC' :: Monoid w => CallCC m (a, s, w) (b, s, w) -> CallCC (RWST r w s m) a b
liftCallCC' callCC body = RWST $ \environment start ->
  callCC (\jump -> runRWST (body (\a -> RWST (\_ current -> jump (a, current, mempty)))) environment start)

-- | Lifts a @catchError@. The handler starts from the same state as the computation that failed.
liftCatch :: Catch e m (a, s, w) -> Catch e (RWST r w s m) a
liftCatch catch action handler = RWST $ \environment start ->
  catch (runRWST action environment start) (\e -> runRWST (handler e) environment start)
