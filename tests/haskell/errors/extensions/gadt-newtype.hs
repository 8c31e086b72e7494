{-# LANGUAGE GADTs #-}
-- A newtype has no room for a proof.
newtype Only a where
  Only :: Int -> Only Int

main = return ()
