-- | Computations that add to an output, and can read what has been added so far.
module Control.Monad.Trans.Accum
  ( Accum, accum, runAccum, execAccum, evalAccum, mapAccum
  , AccumT (AccumT), runAccumT, execAccumT, evalAccumT, mapAccumT
  , look, looks, add
  , liftCallCC, liftCallCC', liftCatch, liftListen, liftPass
  , readerToAccumT, writerToAccumT, accumToStateT
  ) where

import Control.Monad.Trans.Reader (ReaderT (..))
import Control.Monad.Trans.State.Lazy (StateT (..))
import qualified Control.Monad.Trans.State.Lazy as State
import Control.Monad.Trans.Writer.Lazy (WriterT (..))
import Internal.Transformer

-- | A computation of @m@ that takes the output so far, and gives what it adds beside its result.
newtype AccumT w m a = AccumT (w -> m (a, w))

-- | A computation that accumulates, with no other effect.
type Accum w = AccumT w Identity

-- | The same function under the name of 'StateT', which has every operation that joins no outputs.
asState :: AccumT w m a -> StateT w m a
asState = StateT . runAccumT

fromState :: StateT w m a -> AccumT w m a
fromState = AccumT . runStateT

-- | Runs two computations, the second of which depends on the first's result, and combines their results.
chain :: (Monoid w, Monad m) => (a -> b -> c) -> AccumT w m a -> (a -> AccumT w m b) -> AccumT w m c
chain combine action next = AccumT $ \before ->
  runAccumT action before >>= \ ~(a, earlier) ->
    liftM (\ ~(b, later) -> (combine a b, mappend earlier later)) (runAccumT (next a) (mappend before earlier))

instance Functor m => Functor (AccumT w m) where
  fmap f = fromState . fmap f . asState

instance (Monoid w, Monad m) => Applicative (AccumT w m) where
  pure a = looks (\_ -> a)
  function <*> argument = chain id function (\_ -> argument)

instance (Monoid w, Monad m) => Monad (AccumT w m) where
  (>>=) = chain (\_ b -> b)

instance (Monoid w, MonadFail m) => MonadFail (AccumT w m) where
  fail message = fromState (fail message)

instance (Monoid w, MonadPlus m) => Alternative (AccumT w m) where
  empty = fromState empty
  left <|> right = fromState (asState left <|> asState right)

instance (Monoid w, MonadPlus m) => MonadPlus (AccumT w m)

instance (Monoid w, MonadFix m) => MonadFix (AccumT w m) where
  mfix f = fromState (mfix (asState . f))

instance Monoid w => MonadTrans (AccumT w) where
  lift action = writerToAccumT (lift action)

instance (Monoid w, MonadIO m) => MonadIO (AccumT w m) where
  liftIO action = lift (liftIO action)

-- | The computation that a function from the output so far to a result and an addition stands for.
accum :: Monad m => (w -> (a, w)) -> AccumT w m a
accum step = AccumT (return . step)

-- | The result and the addition, given the output so far.
runAccum :: Accum w a -> w -> (a, w)
runAccum action = runIdentity . runAccumT action

-- | The addition, given the output so far.
execAccum :: Accum w a -> w -> w
execAccum action = snd . runAccum action

-- | The result, given the output so far.
evalAccum :: Monoid w => Accum w a -> w -> a
evalAccum action = fst . runAccum action

-- | Changes the result and the addition.
mapAccum :: ((a, w) -> (b, w)) -> Accum w a -> Accum w b
mapAccum change = mapAccumT (fmap change)

-- | The inner computation, given the output so far.
runAccumT :: AccumT w m a -> w -> m (a, w)
runAccumT (AccumT action) = action

-- | Runs the computation for its addition.
execAccumT :: Monad m => AccumT w m a -> w -> m w
execAccumT = State.execStateT . asState

-- | Runs the computation for its result.
evalAccumT :: (Monad m, Monoid w) => AccumT w m a -> w -> m a
evalAccumT = State.evalStateT . asState

-- | Changes the inner computation.
mapAccumT :: (m (a, w) -> n (b, w)) -> AccumT w m a -> AccumT w n b
mapAccumT change action = AccumT (change . runAccumT action)

-- | The output so far.
look :: (Monoid w, Monad m) => AccumT w m w
look = looks id

-- | A part of the output so far.
looks :: (Monoid w, Monad m) => (w -> a) -> AccumT w m a
looks part = accum (\before -> (part before, mempty))

-- | Adds to the output.
add :: Monad m => w -> AccumT w m ()
add output = accum (\_ -> ((), output))

-- | Lifts a @callCC@, so that a jump adds the output as it was at the beginning.
liftCallCC :: CallCC m (a, w) (b, w) -> CallCC (AccumT w m) a b
liftCallCC callCC body = fromState (State.liftCallCC callCC (\jump -> asState (body (fromState . jump))))

-- | Lifts a @callCC@, so that a jump adds the output as it is at the jump.
liftCallCC' :: CallCC m (a, w) (b, w) -> CallCC (AccumT w m) a b
liftCallCC' callCC body = fromState (State.liftCallCC' callCC (\jump -> asState (body (fromState . jump))))

-- | Lifts a @catchError@.
liftCatch :: Catch e m (a, w) -> Catch e (AccumT w m) a
liftCatch catch action handler = fromState (State.liftCatch catch (asState action) (asState . handler))

-- | Lifts a @listen@.
liftListen :: Monad m => Listen w m (a, s) -> Listen w (AccumT s m) a
liftListen listen = fromState . State.liftListen listen . asState

-- | Lifts a @pass@.
liftPass :: Monad m => Pass w m (a, s) -> Pass w (AccumT s m) a
liftPass pass = fromState . State.liftPass pass . asState

-- | A computation that only reads the output.
readerToAccumT :: (Functor m, Monoid w) => ReaderT w m a -> AccumT w m a
readerToAccumT action = AccumT (fmap (, mempty) . runReaderT action)

-- | A computation that only adds to the output.
writerToAccumT :: WriterT w m a -> AccumT w m a
writerToAccumT action = AccumT (\_ -> runWriterT action)

-- | The computation, with the output so far as its state.
accumToStateT :: (Functor m, Monoid s) => AccumT s m a -> StateT s m a
accumToStateT action = StateT (\before -> fmap (\ ~(a, added) -> (a, mappend before added)) (runAccumT action before))
