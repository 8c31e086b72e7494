-- | Computations with an output that is evaluated as it grows, so that a long run takes constant space.
module Control.Monad.Trans.Writer.CPS
  ( Writer, writer, runWriter, execWriter, mapWriter
  , WriterT, writerT, runWriterT, execWriterT, mapWriterT
  , tell, listen, listens, pass, censor
  , liftCallCC, liftCatch
  ) where

import Control.Monad.Trans.State.Strict (StateT (..))
import qualified Control.Monad.Trans.State.Strict as State
import Internal.Transformer

-- | A computation of @m@ that has the output so far as a hidden state.
newtype WriterT w m a = WriterT {asState :: StateT w m a}
  deriving (Functor, Alternative, Monad, MonadPlus, MonadFail, MonadFix, MonadIO)

-- | A computation with an output and no other effect.
type Writer w = WriterT w Identity

instance Monad m => Applicative (WriterT w m) where
  pure a = WriterT (pure a)
  WriterT function <*> WriterT argument = WriterT (function <*> argument)

instance MonadTrans (WriterT w) where
  lift action = WriterT (lift action)

-- | Passes on the output so far with an addition, evaluated.
extended :: Monoid w => w -> w -> (w -> r) -> r
extended before added next = next $! mappend before added

-- | Runs an inner computation, from whose outcome the function makes a result and an addition to the output.
appending :: (Monoid w, Monad m) => (outcome -> (a, w)) -> m outcome -> WriterT w m a
appending split action = WriterT $ StateT $ \before -> action >>= \outcome -> case split outcome of
  (a, added) -> extended before added (return . (a,))

-- | The computation with the given result and output.
writer :: (Monoid w, Monad m) => (a, w) -> WriterT w m a
writer (a, added) = WriterT (StateT (\before -> extended before added (return . (a,))))

-- | The result and the output.
runWriter :: Monoid w => Writer w a -> (a, w)
runWriter action = runIdentity (runWriterT action)

-- | The output.
execWriter :: Monoid w => Writer w a -> w
execWriter action = snd (runWriter action)

-- | Changes the result and the output.
mapWriter :: (Monoid w, Monoid w') => ((a, w) -> (b, w')) -> Writer w a -> Writer w' b
mapWriter change = mapWriterT (fmap change)

-- | The computation that an inner one with a result and an output stands for.
writerT :: (Functor m, Monoid w) => m (a, w) -> WriterT w m a
writerT action = WriterT (StateT (\before -> fmap (\(a, added) -> extended before added (a,)) action))

-- | The inner computation.
runWriterT :: Monoid w => WriterT w m a -> m (a, w)
runWriterT action = runStateT (asState action) mempty

-- | Runs the computation for its output.
execWriterT :: (Monad m, Monoid w) => WriterT w m a -> m w
execWriterT action = State.execStateT (asState action) mempty

-- | Changes the inner computation.
mapWriterT :: (Monad n, Monoid w, Monoid w') => (m (a, w) -> n (b, w')) -> WriterT w m a -> WriterT w' n b
mapWriterT change action = appending id (change (runWriterT action))

-- | Adds to the output.
tell :: (Monoid w, Monad m) => w -> WriterT w m ()
tell output = writer ((), output)

-- | Runs the computation, and gives its output beside its result.
listen :: (Monoid w, Monad m) => WriterT w m a -> WriterT w m (a, w)
listen = listens id

-- | Runs the computation, and gives a part of its output beside its result.
listens :: (Monoid w, Monad m) => (w -> b) -> WriterT w m a -> WriterT w m (a, b)
listens part = appending (\(a, output) -> ((a, part output), output)) . runWriterT

-- | Runs the computation, and applies the function that it gives to its output.
pass :: (Monoid w, Monoid w', Monad m) => WriterT w m (a, w -> w') -> WriterT w' m a
pass = appending (\((a, change), output) -> (a, change output)) . runWriterT

-- | Runs the computation, and applies the function to its output.
censor :: (Monoid w, Monad m) => (w -> w) -> WriterT w m a -> WriterT w m a
censor change = appending (fmap change) . runWriterT

-- | Lifts a @callCC@. A jump drops the output since it began.
liftCallCC :: CallCC m (a, w) (b, w) -> CallCC (WriterT w m) a b
liftCallCC callCC body = WriterT (State.liftCallCC callCC (\jump -> asState (body (WriterT . jump))))

-- | Lifts a @catchError@. The output of the computation that failed is dropped.
liftCatch :: Catch e m (a, w) -> Catch e (WriterT w m) a
liftCatch catch action handler = WriterT (State.liftCatch catch (asState action) (asState . handler))
