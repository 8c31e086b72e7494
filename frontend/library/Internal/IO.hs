-- | The instances of 'IO', and the actions that control when a value is evaluated.
module Internal.IO (evaluate, unsafeInterleaveIO, fixWith) where

import Data.IORef
import Internal.Exception
import Internal.IOError
import Internal.Monad
import Internal.Monoid
import Internal.Primitive

instance Functor IO where
  fmap f action = action `bindIO` \x -> returnIO (f x)
  x <$ action = action `thenIO` returnIO x

instance Applicative IO where
  pure = returnIO
  function <*> argument = function `bindIO` \f -> argument `bindIO` \x -> returnIO (f x)
  liftA2 f first second = first `bindIO` \x -> second `bindIO` \y -> returnIO (f x y)
  (*>) = thenIO
  first <* second = first `bindIO` \x -> second `thenIO` returnIO x

instance Monad IO where
  return = returnIO
  (>>=) = bindIO
  (>>) = thenIO

instance MonadFail IO where
  fail message = ioError (userError message)

instance Alternative IO where
  empty = fail "mzero"
  first <|> second = first `catch` \(_ :: IOException) -> second

instance MonadPlus IO

instance Semigroup a => Semigroup (IO a) where
  (<>) = liftA2 (<>)

instance Monoid a => Monoid (IO a) where
  mempty = returnIO mempty

-- | Evaluates the value to its outermost constructor when the action is run, and not before.
evaluate :: a -> IO a
evaluate x = returnAfterAll x `bindIO` \ !value -> returnIO value

-- | Puts the action off until its result is needed. Each run puts it off anew.
foreign import stg unsafeInterleaveIO :: IO a -> IO a

-- | Passes an action its own result, which raises the exception if it is needed too early.
fixWith :: Exception e => e -> (a -> IO a) -> IO a
fixWith tooEarly action = do
  slot <- newIORef (throw tooEarly)
  result <- unsafeInterleaveIO (readIORef slot) >>= action
  writeIORef slot result
  returnAfterAll result
