{-# LANGUAGE Haskell2010 #-}
-- A signature in an instance.
data Unit = Unit

instance Show Unit where
  show :: Unit -> String
  show _ = "unit"

main = return ()
