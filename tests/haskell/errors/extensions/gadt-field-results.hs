{-# LANGUAGE GADTs #-}
-- Constructors that share a field must share their result.
data Term a where
  Number :: {value :: Int} -> Term Int
  IsZero :: {value :: Int} -> Term Bool

main = return ()
