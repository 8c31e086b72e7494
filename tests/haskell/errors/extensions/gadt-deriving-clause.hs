{-# LANGUAGE GADTs #-}
-- A refined constructor needs a deriving declaration.
data Term a where
  Number :: Int -> Term Int
  deriving Eq

main = return ()
