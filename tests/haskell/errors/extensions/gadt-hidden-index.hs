{-# LANGUAGE GADTs #-}
-- Matching reveals that the index is a list, but not of what.
data Type a where
  ListType :: Type b -> Type [b]

first :: Type a -> a -> Int
first (ListType _) xs = head xs

main = return ()
