-- | Computations with any number of results. Deprecated: the laws hold only if the inner effects commute.
module Control.Monad.Trans.List (ListT (..), mapListT, liftCallCC, liftCatch) where

import Internal.Transformer

-- | A computation of @m@ that gives all its results at once.
newtype ListT m a = ListT {runListT :: m [a]}

instance Functor m => Functor (ListT m) where
  fmap f = mapListT (fmap (map f))

instance Contravariant m => Contravariant (ListT m) where
  contramap f = mapListT (contramap (fmap f))

instance Applicative m => Applicative (ListT m) where
  pure a = ListT (pure [a])
  ListT functions <*> ListT arguments = ListT (fmap (<*>) functions <*> arguments)

instance Monad m => Monad (ListT m) where
  ListT action >>= next = ListT (action >>= \results -> liftM concat (mapM (runListT . next) results))

instance Monad m => MonadFail (ListT m) where
  fail _ = empty

instance Applicative m => Alternative (ListT m) where
  empty = ListT (pure [])
  ListT left <|> ListT right = ListT (fmap (++) left <*> right)

instance Monad m => MonadPlus (ListT m) where
  mplus (ListT left) (ListT right) = ListT (left >>= \earlier -> liftM (earlier ++) right)

instance MonadFix m => MonadFix (ListT m) where
  mfix f = ListT $ mfix (runListT . f . head) >>= \case
    first : _ -> liftM (first :) (runListT (mfix (mapListT (liftM tail) . f)))
    [] -> return []

instance MonadZip m => MonadZip (ListT m) where
  mzipWith combine (ListT left) (ListT right) = ListT (mzipWith (zipWith combine) left right)

instance MonadTrans ListT where
  lift action = ListT (liftM (: []) action)

instance MonadIO m => MonadIO (ListT m) where
  liftIO action = lift (liftIO action)

instance Eq1 m => Eq1 (ListT m) where
  liftEq same (ListT left) (ListT right) = liftEq (liftEq same) left right

instance Ord1 m => Ord1 (ListT m) where
  liftCompare order (ListT left) (ListT right) = liftCompare (liftCompare order) left right

instance Show1 m => Show1 (ListT m) where
  liftShowsPrec element list context = showsLayer "ListT" element list context . runListT

instance Read1 m => Read1 (ListT m) where
  liftReadsPrec = readsLayer "ListT" ListT

instance (Eq1 m, Eq a) => Eq (ListT m a) where
  (==) = eq1

instance (Ord1 m, Ord a) => Ord (ListT m a) where
  compare = compare1

instance (Show1 m, Show a) => Show (ListT m a) where
  showsPrec = showsPrec1

instance (Read1 m, Read a) => Read (ListT m a) where
  readsPrec = readsPrec1

instance Foldable m => Foldable (ListT m) where
  foldMap f = foldMap (foldMap f) . runListT

instance Traversable m => Traversable (ListT m) where
  traverse f = fmap ListT . traverse (traverse f) . runListT

-- | Changes the inner computation.
mapListT :: (m [a] -> n [b]) -> ListT m a -> ListT n b
mapListT change action = ListT (change (runListT action))

-- | Lifts a @callCC@.
liftCallCC :: CallCC m [a] [b] -> CallCC (ListT m) a b
liftCallCC callCC body = ListT (callCC (\jump -> runListT (body (\a -> ListT (jump [a])))))

-- | Lifts a @catchError@.
liftCatch :: Catch e m [a] -> Catch e (ListT m) a
liftCatch catch action handler = ListT (catch (runListT action) (runListT . handler))
