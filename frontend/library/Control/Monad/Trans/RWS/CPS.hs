-- | Computations with an environment, a state and an output that is evaluated as it grows.
module Control.Monad.Trans.RWS.CPS
  ( RWS, rws, runRWS, evalRWS, execRWS, mapRWS, withRWS
  , RWST, rwsT, runRWST, evalRWST, execRWST, mapRWST, withRWST
  , reader, ask, local, asks, writer, tell, listen, listens, pass, censor, state, get, put, modify, gets
  , liftCallCC, liftCallCC', liftCatch
  ) where

import Internal.Transformer

-- | A computation of @m@ that takes an environment, a state and the output so far.
newtype RWST r w s m a = RWST {resume :: r -> s -> w -> m (a, s, w)}

-- | A computation with an environment, an output, a state and no other effect.
type RWS r w s = RWST r w s Identity

-- | Ends a step that adds to the output, which it evaluates.
finish :: (Monoid w, Monad m) => a -> s -> w -> w -> m (a, s, w)
finish a end before added = let !after = mappend before added in return (a, end, after)

instance Functor m => Functor (RWST r w s m) where
  fmap f action = RWST $ \environment start before ->
    fmap (\(a, end, after) -> (f a, end, after)) (resume action environment start before)

instance Monad m => Applicative (RWST r w s m) where
  pure a = gets (\_ -> a)
  function <*> argument = function >>= \f -> argument >>= \a -> pure (f a)

instance Monad m => Monad (RWST r w s m) where
  action >>= next = RWST $ \environment start before ->
    resume action environment start before >>= \(a, middle, output) -> resume (next a) environment middle output

instance MonadFail m => MonadFail (RWST r w s m) where
  fail message = RWST (\_ _ _ -> fail message)

instance MonadPlus m => Alternative (RWST r w s m) where
  empty = RWST (\_ _ _ -> mzero)
  left <|> right = RWST $ \environment start before ->
    mplus (resume left environment start before) (resume right environment start before)

instance MonadPlus m => MonadPlus (RWST r w s m)

instance MonadFix m => MonadFix (RWST r w s m) where
  mfix f = RWST (\environment start before -> mfix (\ ~(a, _, _) -> resume (f a) environment start before))

instance MonadTrans (RWST r w s) where
  lift action = RWST (\_ current output -> liftM (, current, output) action)

instance MonadIO m => MonadIO (RWST r w s m) where
  liftIO action = lift (liftIO action)

-- | The computation that a function of the environment and the state stands for.
rws :: Monoid w => (r -> s -> (a, s, w)) -> RWS r w s a
rws step = rwsT (\environment current -> Identity (step environment current))

-- | The result, the last state and the output, given the environment and the first state.
runRWS :: Monoid w => RWS r w s a -> r -> s -> (a, s, w)
runRWS action environment start = runIdentity (runRWST action environment start)

-- | The result and the output, given the environment and the first state.
evalRWS :: Monoid w => RWS r w s a -> r -> s -> (a, w)
evalRWS action environment start = let (a, _, output) = runRWS action environment start in (a, output)

-- | The last state and the output, given the environment and the first state.
execRWS :: Monoid w => RWS r w s a -> r -> s -> (s, w)
execRWS action environment start = let (_, end, output) = runRWS action environment start in (end, output)

-- | Changes the result, the last state and the output.
mapRWS :: (Monoid w, Monoid w') => ((a, s, w) -> (b, s, w')) -> RWS r w s a -> RWS r w' s b
mapRWS change = mapRWST (fmap change)

-- | Changes the environment and the state, and then runs the computation.
withRWS :: (r' -> s -> (r, s)) -> RWS r w s a -> RWS r' w s a
withRWS = withRWST

-- | The computation that an inner one of the environment and the state stands for.
rwsT :: (Functor m, Monoid w) => (r -> s -> m (a, s, w)) -> RWST r w s m a
rwsT action = RWST $ \environment start before ->
  fmap (\(a, end, added) -> (a, end,) $! mappend before added) (action environment start)

-- | The inner computation, given the environment and the first state.
runRWST :: Monoid w => RWST r w s m a -> r -> s -> m (a, s, w)
runRWST action environment start = resume action environment start mempty

-- | Runs the computation for its result and its output.
evalRWST :: (Monad m, Monoid w) => RWST r w s m a -> r -> s -> m (a, w)
evalRWST action environment start = runRWST action environment start >>= \(a, _, output) -> return (a, output)

-- | Runs the computation for its last state and its output.
execRWST :: (Monad m, Monoid w) => RWST r w s m a -> r -> s -> m (s, w)
execRWST action environment start = runRWST action environment start >>= \(_, end, output) -> return (end, output)

-- | Changes the inner computation.
mapRWST :: (Monad n, Monoid w, Monoid w') => (m (a, s, w) -> n (b, s, w')) -> RWST r w s m a -> RWST r w' s n b
mapRWST change action = RWST $ \environment start before ->
  change (runRWST action environment start) >>= \(a, end, added) -> finish a end before added

-- | Changes the environment and the state, and then runs the computation.
withRWST :: (r' -> s -> (r, s)) -> RWST r w s m a -> RWST r' w s m a
withRWST change action = RWST (\environment start -> uncurry (resume action) (change environment start))

-- | The same as 'asks'.
reader :: Monad m => (r -> a) -> RWST r w s m a
reader = asks

-- | The environment.
ask :: Monad m => RWST r w s m r
ask = asks id

-- | Runs the computation in a changed environment.
local :: (r -> r) -> RWST r w s m a -> RWST r w s m a
local change action = RWST (\environment -> resume action (change environment))

-- | A part of the environment.
asks :: Monad m => (r -> a) -> RWST r w s m a
asks part = RWST (\environment current output -> return (part environment, current, output))

-- | The computation with the given result and output.
writer :: (Monoid w, Monad m) => (a, w) -> RWST r w s m a
writer (a, added) = RWST (\_ current before -> finish a current before added)

-- | Adds to the output.
tell :: (Monoid w, Monad m) => w -> RWST r w s m ()
tell output = writer ((), output)

-- | Runs the computation, and gives its output beside its result.
listen :: (Monoid w, Monad m) => RWST r w s m a -> RWST r w s m (a, w)
listen = listens id

-- | Runs the computation, and gives a part of its output beside its result.
listens :: (Monoid w, Monad m) => (w -> b) -> RWST r w s m a -> RWST r w s m (a, b)
listens part = mapRWST (>>= \(a, end, output) -> return ((a, part output), end, output))

-- | Runs the computation, and applies the function that it gives to its output.
pass :: (Monoid w, Monoid w', Monad m) => RWST r w s m (a, w -> w') -> RWST r w' s m a
pass = mapRWST (>>= \((a, change), end, output) -> return (a, end, change output))

-- | Runs the computation, and applies the function to its output.
censor :: (Monoid w, Monad m) => (w -> w) -> RWST r w s m a -> RWST r w s m a
censor change = mapRWST (liftM (fmap change))

-- | The computation that a function from a state to a result and a state stands for.
state :: Monad m => (s -> (a, s)) -> RWST r w s m a
state step = RWST (\_ current output -> case step current of ~(a, new) -> return (a, new, output))

-- | The state.
get :: Monad m => RWST r w s m s
get = gets id

-- | Replaces the state.
put :: Monad m => s -> RWST r w s m ()
put new = modify (\_ -> new)

-- | Applies the function to the state, and leaves the new one unevaluated.
modify :: Monad m => (s -> s) -> RWST r w s m ()
modify change = state (\current -> ((), change current))

-- | A part of the state.
gets :: Monad m => (s -> a) -> RWST r w s m a
gets part = state (\current -> (part current, current))

-- | Lifts a @callCC@, so that a jump restores the state that it began with.
liftCallCC :: CallCC m (a, s, w) (b, s, w) -> CallCC (RWST r w s m) a b
liftCallCC callCC body = RWST $ \environment start before ->
  callCC (\jump -> resume (body (\a -> RWST (\_ _ _ -> jump (a, start, before)))) environment start before)

-- | Lifts a @callCC@, so that a jump takes the state along.
liftCallCC' :: CallCC m (a, s, w) (b, s, w) -> CallCC (RWST r w s m) a b
liftCallCC' callCC body = RWST $ \environment start before ->
  callCC (\jump -> resume (body (\a -> RWST (\_ current _ -> jump (a, current, before)))) environment start before)

-- | Lifts a @catchError@. The handler starts from the same state as the computation that failed.
liftCatch :: Catch e m (a, s, w) -> Catch e (RWST r w s m) a
liftCatch catch action handler = RWST $ \environment start before ->
  catch (resume action environment start before) (\e -> resume (handler e) environment start before)
