{-# LANGUAGE GADTs #-}
-- What a guard learns does not hold in the next one.
data Type a where
  IntType :: Type Int
  Unknown :: Type a

number :: Type a -> a -> Int
number t n
  | IntType <- t, n > 0 = n
  | otherwise = n

main = return ()
