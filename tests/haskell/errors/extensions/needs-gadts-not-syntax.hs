{-# LANGUAGE GADTSyntax #-}
-- The syntax alone does not allow a refined result.
data Term a where
  Number :: Int -> Term Int

main = return ()
