{-# LANGUAGE GADTs #-}
-- A pattern to the left of the evidence is matched without it.
data Type a where
  IntType :: Type Int
  BoolType :: Type Bool

isTrue :: a -> Type a -> Bool
isTrue True BoolType = True
isTrue _ _ = False

main = return ()
