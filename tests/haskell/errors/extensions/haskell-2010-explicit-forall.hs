{-# LANGUAGE Haskell2010 #-}
-- `forall` in a signature.
same :: forall a. a -> a
same x = x

main = return ()
