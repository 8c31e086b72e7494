-- | Computations with a state, in which each step runs before the next. The state itself may stay unevaluated.
module Control.Monad.Trans.State.Strict
  ( State, state, runState, evalState, execState, mapState, withState
  , StateT (..), evalStateT, execStateT, mapStateT, withStateT
  , get, put, modify, modify', gets
  , liftCallCC, liftCallCC', liftCatch, liftListen, liftPass
  ) where

import Internal.Transformer

-- | A computation of @m@ that takes a state, and gives the next one beside its result.
newtype StateT s m a = StateT {runStateT :: s -> m (a, s)}

-- | A computation with a state and no other effect.
type State s = StateT s Identity

-- | Runs the computation from a state, and passes on its result and its last state.
continue :: Monad m => StateT s m a -> s -> (a -> s -> m r) -> m r
continue action start next = runStateT action start >>= \(a, end) -> next a end

instance Functor m => Functor (StateT s m) where
  fmap f = mapStateT (fmap (\(a, end) -> (f a, end)))

instance Contravariant m => Contravariant (StateT s m) where
  contramap f = mapStateT (contramap (\(a, end) -> (f a, end)))

instance Monad m => Applicative (StateT s m) where
  pure a = state (a,)
  function <*> argument = function >>= \f -> argument >>= \a -> pure (f a)
  first *> second = first >> second
  runOnce action = StateT (once (\start -> runOnce (runStateT action start)))

instance Monad m => Monad (StateT s m) where
  action >>= next = StateT (\start -> runOnce (continue action start (\a middle -> runStateT (next a) middle)))

instance MonadFail m => MonadFail (StateT s m) where
  fail message = StateT (\_ -> fail message)

instance MonadPlus m => Alternative (StateT s m) where
  empty = StateT (\_ -> mzero)
  left <|> right = StateT (\start -> mplus (runStateT left start) (runStateT right start))

instance MonadPlus m => MonadPlus (StateT s m)

instance MonadFix m => MonadFix (StateT s m) where
  mfix f = StateT (\start -> mfix (\outcome -> runStateT (f (fst outcome)) start))

instance MonadTrans (StateT s) where
  lift action = StateT (\current -> liftM (, current) action)

instance MonadIO m => MonadIO (StateT s m) where
  liftIO action = lift (liftIO action)

-- | The computation that a function from a state to a result and a state stands for.
state :: Monad m => (s -> (a, s)) -> StateT s m a
state step = StateT (\current -> return (step current))

-- | The result and the last state, given the first state.
runState :: State s a -> s -> (a, s)
runState action start = runIdentity (runStateT action start)

-- | The result, given the first state.
evalState :: State s a -> s -> a
evalState action start = fst (runState action start)

-- | The last state, given the first.
execState :: State s a -> s -> s
execState action start = snd (runState action start)

-- | Changes the result and the last state.
mapState :: ((a, s) -> (b, s)) -> State s a -> State s b
mapState change = mapStateT (fmap change)

-- | Changes the state, and then runs the computation.
withState :: (s -> s) -> State s a -> State s a
withState = withStateT

-- | Runs the computation from a state, for its result.
evalStateT :: Monad m => StateT s m a -> s -> m a
evalStateT action start = continue action start (\a _ -> return a)

-- | Runs the computation from a state, for its last state.
execStateT :: Monad m => StateT s m a -> s -> m s
execStateT action start = continue action start (\_ end -> return end)

-- | Changes the inner computation.
mapStateT :: (m (a, s) -> n (b, s)) -> StateT s m a -> StateT s n b
mapStateT change action = StateT (\start -> change (runStateT action start))

-- | Changes the state, and then runs the computation.
withStateT :: (s -> s) -> StateT s m a -> StateT s m a
withStateT change action = StateT (\start -> runStateT action (change start))

-- | The state.
get :: Monad m => StateT s m s
get = gets id

-- | Replaces the state.
put :: Monad m => s -> StateT s m ()
put new = modify (\_ -> new)

-- | Applies the function to the state, and leaves the new one unevaluated.
modify :: Monad m => (s -> s) -> StateT s m ()
modify change = state (\current -> ((), change current))

-- | Applies the function to the state, and evaluates the new one.
modify' :: Monad m => (s -> s) -> StateT s m ()
modify' change = gets change >>= \ !new -> put new

-- | A part of the state.
gets :: Monad m => (s -> a) -> StateT s m a
gets part = state (\current -> (part current, current))

-- | Lifts a @callCC@, so that a jump restores the state that it began with.
liftCallCC :: CallCC m (a, s) (b, s) -> CallCC (StateT s m) a b
liftCallCC callCC body = StateT $ \start ->
  callCC (\jump -> runStateT (body (\a -> StateT (\_ -> jump (a, start)))) start)

-- | Lifts a @callCC@, so that a jump takes the state along.
liftCallCC' :: CallCC m (a, s) (b, s) -> CallCC (StateT s m) a b
liftCallCC' callCC body = StateT $ \start ->
  callCC (\jump -> runStateT (body (\a -> StateT (\current -> jump (a, current)))) start)

-- | Lifts a @catchError@. The handler starts from the same state as the computation that failed.
liftCatch :: Catch e m (a, s) -> Catch e (StateT s m) a
liftCatch catch action handler = StateT (\start -> catch (runStateT action start) (\e -> runStateT (handler e) start))

-- | Lifts a @listen@.
liftListen :: Monad m => Listen w m (a, s) -> Listen w (StateT s m) a
liftListen listen = mapStateT (\inner -> listen inner >>= \((a, end), output) -> return ((a, output), end))

-- | Lifts a @pass@.
liftPass :: Monad m => Pass w m (a, s) -> Pass w (StateT s m) a
liftPass pass = mapStateT (\inner -> pass (inner >>= \((a, change), end) -> return ((a, end), change)))
