-- | The transformer that adds no effect.
module Control.Monad.Trans.Identity (IdentityT (..), mapIdentityT, liftCatch, liftCallCC) where

import Internal.Transformer

-- | A computation of @f@ under another name.
newtype IdentityT f a = IdentityT {runIdentityT :: f a}
  deriving
    (Functor, Applicative, Alternative, MonadPlus, MonadFail, MonadFix, MonadIO, Foldable, Traversable, Eq1, Ord1)

instance Contravariant m => Contravariant (IdentityT m) where
  contramap f = mapIdentityT (contramap f)

instance Monad m => Monad (IdentityT m) where
  IdentityT action >>= next = IdentityT (action >>= runIdentityT . next)

instance MonadZip m => MonadZip (IdentityT m) where
  mzipWith combine (IdentityT left) (IdentityT right) = IdentityT (mzipWith combine left right)

instance MonadTrans IdentityT where
  lift = IdentityT

instance Show1 f => Show1 (IdentityT f) where
  liftShowsPrec element list context = showsUnaryWith (liftShowsPrec element list) "IdentityT" context . runIdentityT

instance Read1 f => Read1 (IdentityT f) where
  liftReadsPrec element list = readsData (readsUnaryWith (liftReadsPrec element list) "IdentityT" IdentityT)

instance (Eq1 f, Eq a) => Eq (IdentityT f a) where
  (==) = eq1

instance (Ord1 f, Ord a) => Ord (IdentityT f a) where
  compare = compare1

instance (Show1 f, Show a) => Show (IdentityT f a) where
  showsPrec = showsPrec1

instance (Read1 f, Read a) => Read (IdentityT f a) where
  readsPrec = readsPrec1

-- | Changes the inner computation.
mapIdentityT :: (m a -> n b) -> IdentityT m a -> IdentityT n b
mapIdentityT change action = IdentityT (change (runIdentityT action))

-- | Lifts a @callCC@.
liftCallCC :: CallCC m a b -> CallCC (IdentityT m) a b
liftCallCC callCC body = IdentityT (callCC (\jump -> runIdentityT (body (IdentityT . jump))))

-- | Lifts a @catchError@.
liftCatch :: Catch e m a -> Catch e (IdentityT m) a
liftCatch catch action handler = IdentityT (catch (runIdentityT action) (runIdentityT . handler))
