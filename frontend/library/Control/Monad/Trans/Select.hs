-- | Searches: computations that pick a result, given a way to rank each.
module Control.Monad.Trans.Select
  ( Select, select, runSelect, mapSelect, SelectT (SelectT), runSelectT, mapSelectT, selectToContT, selectToCont
  ) where

import Control.Monad.Trans.Cont (ContT (..))
import Internal.Transformer

-- | A computation of @m@ that picks an @a@, given the rank @r@ that each would lead to.
newtype SelectT r m a = SelectT ((a -> m r) -> m a)

-- | A search with no other effect.
type Select r = SelectT r Identity

instance Functor m => Functor (SelectT r m) where
  fmap f search = SelectT (\rank -> fmap f (runSelectT search (rank . f)))

instance Monad m => Applicative (SelectT r m) where
  pure a = lift (return a)
  function <*> argument = function >>= \f -> fmap f argument
  first *> second = first >> second

instance Monad m => Monad (SelectT r m) where
  search >>= next = SelectT $ \rank ->
    let best a = runSelectT (next a) rank
     in runSelectT search (\a -> best a >>= rank) >>= best

instance MonadFail m => MonadFail (SelectT r m) where
  fail message = lift (fail message)

instance MonadPlus m => Alternative (SelectT r m) where
  empty = lift mzero
  left <|> right = SelectT (\rank -> mplus (runSelectT left rank) (runSelectT right rank))

instance MonadPlus m => MonadPlus (SelectT r m)

instance MonadTrans (SelectT r) where
  lift action = SelectT (\_ -> action)

instance MonadIO m => MonadIO (SelectT r m) where
  liftIO action = lift (liftIO action)

-- | The search that a function from a ranking to a result stands for.
select :: ((a -> r) -> a) -> Select r a
select pick = SelectT (\rank -> Identity (pick (runIdentity . rank)))

-- | The result, given the ranking.
runSelect :: Select r a -> (a -> r) -> a
runSelect search rank = runIdentity (runSelectT search (Identity . rank))

-- | Changes the result after it is picked.
mapSelect :: (a -> a) -> Select r a -> Select r a
mapSelect change = mapSelectT (fmap change)

-- | The inner computation, given the ranking.
runSelectT :: SelectT r m a -> (a -> m r) -> m a
runSelectT (SelectT search) = search

-- | Changes the inner computation.
mapSelectT :: (m a -> m a) -> SelectT r m a -> SelectT r m a
mapSelectT change search = SelectT (change . runSelectT search)

-- | The computation whose answer is the rank of the picked result.
selectToContT :: Monad m => SelectT r m a -> ContT r m a
selectToContT search = ContT (\rank -> runSelectT search rank >>= rank)

-- | The older name of 'selectToContT'.
selectToCont :: Monad m => SelectT r m a -> ContT r m a
selectToCont = selectToContT
