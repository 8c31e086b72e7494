{-# LANGUAGE GADTs #-}
-- The caller must prove an equality.
same :: a ~ b => a -> b
same x = x

main = print (same 'a' :: Bool)
