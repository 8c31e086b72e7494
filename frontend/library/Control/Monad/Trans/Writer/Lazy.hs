-- | Computations with an output, of which a part can be used before the rest is made.
module Control.Monad.Trans.Writer.Lazy
  ( Writer, writer, runWriter, execWriter, mapWriter
  , WriterT (..), execWriterT, mapWriterT
  , tell, listen, listens, pass, censor
  , liftCallCC, liftCatch
  ) where

import Internal.Transformer

-- | A computation of @m@ that gives an output beside its result.
newtype WriterT w m a = WriterT {runWriterT :: m (a, w)}

-- | A computation with an output and no other effect.
type Writer w = WriterT w Identity

-- | Runs the computation, and passes on its result and its output.
continue :: Monad m => WriterT w m a -> (a -> w -> m r) -> m r
continue action next = runWriterT action >>= \ ~(a, output) -> next a output

-- | Combines two results, and joins their outputs.
merge :: Monoid w => (a -> b -> c) -> (a, w) -> (b, w) -> (c, w)
merge combine ~(a, earlier) ~(b, later) = (combine a b, mappend earlier later)

instance Functor m => Functor (WriterT w m) where
  fmap f = mapWriterT (fmap (\ ~(a, output) -> (f a, output)))

instance Contravariant m => Contravariant (WriterT w m) where
  contramap f = mapWriterT (contramap (\ ~(a, output) -> (f a, output)))

instance (Monoid w, Applicative m) => Applicative (WriterT w m) where
  pure a = WriterT (pure (a, mempty))
  WriterT function <*> WriterT argument = WriterT (liftA2 (merge id) function argument)
  runOnce = mapWriterT runOnce

instance (Monoid w, Monad m) => Monad (WriterT w m) where
  action >>= next = WriterT $ continue action $ \a earlier ->
    continue (next a) (\b later -> return (b, mappend earlier later))

instance (Monoid w, MonadFail m) => MonadFail (WriterT w m) where
  fail message = WriterT (fail message)

instance (Monoid w, Alternative m) => Alternative (WriterT w m) where
  empty = WriterT empty
  WriterT left <|> WriterT right = WriterT (left <|> right)

instance (Monoid w, MonadPlus m) => MonadPlus (WriterT w m) where
  mzero = WriterT mzero
  mplus (WriterT left) (WriterT right) = WriterT (mplus left right)

instance (Monoid w, MonadFix m) => MonadFix (WriterT w m) where
  mfix f = WriterT (mfix (runWriterT . f . fst))

instance (Monoid w, MonadZip m) => MonadZip (WriterT w m) where
  mzipWith combine (WriterT left) (WriterT right) = WriterT (mzipWith (merge combine) left right)

instance Monoid w => MonadTrans (WriterT w) where
  lift action = WriterT (liftM (, mempty) action)

instance (Monoid w, MonadIO m) => MonadIO (WriterT w m) where
  liftIO action = lift (liftIO action)

instance Foldable f => Foldable (WriterT w f) where
  foldMap f = foldMap (f . fst) . runWriterT
  null = null . runWriterT
  length = length . runWriterT

instance Traversable f => Traversable (WriterT w f) where
  traverse f = fmap WriterT . traverse (\(a, output) -> fmap (, output) (f a)) . runWriterT

instance (Eq w, Eq1 m) => Eq1 (WriterT w m) where
  liftEq same (WriterT left) (WriterT right) = liftEq (liftEq2 same (==)) left right

instance (Ord w, Ord1 m) => Ord1 (WriterT w m) where
  liftCompare order (WriterT left) (WriterT right) = liftCompare (liftCompare2 order compare) left right

instance (Show w, Show1 m) => Show1 (WriterT w m) where
  liftShowsPrec element list context = showsUnaryWith (liftShowsPrec pair pairs) "WriterT" context . runWriterT
    where
      pair = liftShowsPrec2 element list showsPrec showList
      pairs = liftShowList2 element list showsPrec showList

instance (Read w, Read1 m) => Read1 (WriterT w m) where
  liftReadsPrec element list = readsData (readsUnaryWith (liftReadsPrec pair pairs) "WriterT" WriterT)
    where
      pair = liftReadsPrec2 element list readsPrec readList
      pairs = liftReadList2 element list readsPrec readList

instance (Eq w, Eq1 m, Eq a) => Eq (WriterT w m a) where
  (==) = eq1

instance (Ord w, Ord1 m, Ord a) => Ord (WriterT w m a) where
  compare = compare1

instance (Show w, Show1 m, Show a) => Show (WriterT w m a) where
  showsPrec = showsPrec1

instance (Read w, Read1 m, Read a) => Read (WriterT w m a) where
  readsPrec = readsPrec1

-- | The computation with the given result and output.
writer :: Monad m => (a, w) -> WriterT w m a
writer outcome = WriterT (return outcome)

-- | The result and the output.
runWriter :: Writer w a -> (a, w)
runWriter action = runIdentity (runWriterT action)

-- | The output.
execWriter :: Writer w a -> w
execWriter action = snd (runWriter action)

-- | Changes the result and the output.
mapWriter :: ((a, w) -> (b, w')) -> Writer w a -> Writer w' b
mapWriter change = mapWriterT (fmap change)

-- | Runs the computation for its output.
execWriterT :: Monad m => WriterT w m a -> m w
execWriterT action = continue action (\_ output -> return output)

-- | Changes the inner computation.
mapWriterT :: (m (a, w) -> n (b, w')) -> WriterT w m a -> WriterT w' n b
mapWriterT change action = WriterT (change (runWriterT action))

-- | Adds to the output.
tell :: Monad m => w -> WriterT w m ()
tell output = writer ((), output)

-- | Runs the computation, and gives its output beside its result.
listen :: Monad m => WriterT w m a -> WriterT w m (a, w)
listen = listens id

-- | Runs the computation, and gives a part of its output beside its result.
listens :: Monad m => (w -> b) -> WriterT w m a -> WriterT w m (a, b)
listens part action = WriterT (continue action (\a output -> return ((a, part output), output)))

-- | Runs the computation, and applies the function that it gives to its output.
pass :: Monad m => WriterT w m (a, w -> w) -> WriterT w m a
pass action = WriterT (continue action (\ ~(a, change) output -> return (a, change output)))

-- | Runs the computation, and applies the function to its output.
censor :: Monad m => (w -> w) -> WriterT w m a -> WriterT w m a
censor change action = WriterT (continue action (\a output -> return (a, change output)))

-- | Lifts a @callCC@. A jump drops the output since it began.
liftCallCC :: Monoid w => CallCC m (a, w) (b, w) -> CallCC (WriterT w m) a b
liftCallCC callCC body = WriterT (callCC (\jump -> runWriterT (body (\a -> WriterT (jump (a, mempty))))))

-- | Lifts a @catchError@. The output of the computation that failed is dropped.
liftCatch :: Catch e m (a, w) -> Catch e (WriterT w m) a
liftCatch catch action handler = WriterT (catch (runWriterT action) (runWriterT . handler))
