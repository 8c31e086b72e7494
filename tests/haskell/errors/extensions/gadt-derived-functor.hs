{-# LANGUAGE DeriveFunctor, GADTs, StandaloneDeriving #-}
-- A refined parameter cannot be mapped.
data Term a where
  Number :: Int -> Term Int

deriving instance Functor Term

main = return ()
