{-# LANGUAGE GADTs #-}
-- A constructor must build its own type.
data Term a where
  Number :: Int -> Maybe Int

main = return ()
