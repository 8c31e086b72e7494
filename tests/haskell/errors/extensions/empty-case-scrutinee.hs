{-# LANGUAGE EmptyCase #-}
-- The scrutinee of an empty `case` is checked too.
absurd :: Int -> a
absurd n = case not n of {}

main = return ()
