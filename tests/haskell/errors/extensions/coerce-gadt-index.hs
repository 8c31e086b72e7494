{-# LANGUAGE GADTs #-}
-- A refined index cannot be converted.
import Data.Coerce

data Type a where
  IntType :: Type Int

forged :: Type Bool
forged = coerce IntType

main = return ()
