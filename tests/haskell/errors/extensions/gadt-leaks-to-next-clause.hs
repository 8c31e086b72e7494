{-# LANGUAGE GADTs #-}
-- What one clause learns does not hold in the next.
data Type a where
  IntType :: Type Int
  Unknown :: Type a

number :: Type a -> a -> Int
number IntType n = n
number _ n = n

main = return ()
