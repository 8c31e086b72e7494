{-# LANGUAGE GADTs #-}
-- What a branch learns does not hold after the `case`.
data Type a where
  IntType :: Type Int
  Unknown :: Type a

numbers :: Type a -> a -> (Int, Int)
numbers t n = (case t of { IntType -> n; Unknown -> 0 }, n)

main = return ()
