{-# LANGUAGE FlexibleContexts #-}
-- A context that is no smaller than the head.
newtype Fix f = In (f (Fix f))

instance Show (f (Fix f)) => Show (Fix f) where
  show (In x) = show x

main = return ()
