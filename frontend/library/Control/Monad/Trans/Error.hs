-- | The deprecated forerunner of "Control.Monad.Trans.Except", whose exceptions can be made from messages.
module Control.Monad.Trans.Error
  ( Error (..), ErrorList (..), ErrorT (..), mapErrorT, throwError, catchError, liftCallCC, liftListen, liftPass
  ) where

import Control.Exception (IOException)
import Control.Monad.Trans.Except (ExceptT (..), catchE, runExceptT)
import Internal.Transformer

-- | Exceptions that 'fail' and 'empty' can make. An instance defines either method.
class Error a where
  -- | The exception without a message.
  noMsg :: a
  noMsg = strMsg ""

  -- | The exception with the message.
  strMsg :: String -> a
  strMsg _ = noMsg

-- | Elements whose lists are exceptions.
class ErrorList a where
  -- | The exception with the message.
  listMsg :: String -> [a]

instance Error IOException where
  strMsg = userError

instance ErrorList a => Error [a] where
  strMsg = listMsg

instance ErrorList Char where
  listMsg message = message

instance Error e => Alternative (Either e) where
  empty = Left noMsg
  left <|> right = either (\_ -> right) (\_ -> left) left

instance Error e => MonadPlus (Either e)

-- | A computation of @m@ that gives an exception or a result.
newtype ErrorT e m a = ErrorT {runErrorT :: m (Either e a)}

toExceptT :: ErrorT e m a -> ExceptT e m a
toExceptT = ExceptT . runErrorT

fromExceptT :: ExceptT e m a -> ErrorT e m a
fromExceptT = ErrorT . runExceptT

instance Functor m => Functor (ErrorT e m) where
  fmap f = mapErrorT (fmap (fmap f))

instance Contravariant m => Contravariant (ErrorT e m) where
  contramap f = mapErrorT (contramap (fmap f))

instance Monad m => Applicative (ErrorT e m) where
  pure a = fromExceptT (pure a)
  function <*> argument = fromExceptT (toExceptT function <*> toExceptT argument)

instance (Monad m, Error e) => Monad (ErrorT e m) where
  action >>= next = fromExceptT (toExceptT action >>= toExceptT . next)

instance (Monad m, Error e) => MonadFail (ErrorT e m) where
  fail message = throwError (strMsg message)

instance (Monad m, Error e) => Alternative (ErrorT e m) where
  empty = throwError noMsg
  left <|> right = catchError left (\_ -> right)

instance (Monad m, Error e) => MonadPlus (ErrorT e m)

instance (MonadFix m, Error e) => MonadFix (ErrorT e m) where
  mfix f = ErrorT (mfix (runErrorT . f . either (\_ -> errorWithoutStackTrace "empty mfix argument") id))

instance MonadTrans (ErrorT e) where
  lift action = fromExceptT (lift action)

instance (Error e, MonadIO m) => MonadIO (ErrorT e m) where
  liftIO action = lift (liftIO action)

instance (Eq e, Eq1 m) => Eq1 (ErrorT e m) where
  liftEq same (ErrorT left) (ErrorT right) = liftEq (liftEq same) left right

instance (Ord e, Ord1 m) => Ord1 (ErrorT e m) where
  liftCompare order (ErrorT left) (ErrorT right) = liftCompare (liftCompare order) left right

instance (Show e, Show1 m) => Show1 (ErrorT e m) where
  liftShowsPrec element list context = showsLayer "ErrorT" element list context . runErrorT

instance (Read e, Read1 m) => Read1 (ErrorT e m) where
  liftReadsPrec = readsLayer "ErrorT" ErrorT

instance (Eq e, Eq1 m, Eq a) => Eq (ErrorT e m a) where
  (==) = eq1

instance (Ord e, Ord1 m, Ord a) => Ord (ErrorT e m a) where
  compare = compare1

instance (Show e, Show1 m, Show a) => Show (ErrorT e m a) where
  showsPrec = showsPrec1

instance (Read e, Read1 m, Read a) => Read (ErrorT e m a) where
  readsPrec = readsPrec1

instance Foldable m => Foldable (ErrorT e m) where
  foldMap f = foldMap (foldMap f) . runErrorT

instance Traversable m => Traversable (ErrorT e m) where
  traverse f = fmap ErrorT . traverse (traverse f) . runErrorT

-- | Changes the inner computation.
mapErrorT :: (m (Either e a) -> n (Either e' b)) -> ErrorT e m a -> ErrorT e' n b
mapErrorT change action = ErrorT (change (runErrorT action))

-- | Ends with the exception.
throwError :: Monad m => e -> ErrorT e m a
throwError e = ErrorT (return (Left e))

-- | Runs the computation, and the handler if that ends with an exception.
catchError :: Monad m => ErrorT e m a -> (e -> ErrorT e m a) -> ErrorT e m a
catchError action handler = fromExceptT (catchE (toExceptT action) (toExceptT . handler))

-- | Lifts a @callCC@.
liftCallCC :: CallCC m (Either e a) (Either e b) -> CallCC (ErrorT e m) a b
liftCallCC callCC body = ErrorT (callCC (\jump -> runErrorT (body (ErrorT . jump . Right))))

-- | Lifts a @listen@.
liftListen :: Monad m => Listen w m (Either e a) -> Listen w (ErrorT e m) a
liftListen listen = mapErrorT (listenLayer listen)

-- | Lifts a @pass@.
liftPass :: Monad m => Pass w m (Either e a) -> Pass w (ErrorT e m) a
liftPass pass = mapErrorT (passLayer pass)
