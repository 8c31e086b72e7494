{-# LANGUAGE FlexibleInstances, FunctionalDependencies #-}
-- Only the context determines `s`.
class MonadState s m | m -> s where
  get :: m s

newtype Wrapped m a = Wrapped (m a)

instance MonadState s m => MonadState s (Wrapped m) where
  get = Wrapped get

main = return ()
