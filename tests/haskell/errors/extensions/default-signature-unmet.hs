{-# LANGUAGE DefaultSignatures #-}
-- The instance relies on a default whose context fails.
class Pretty a where
  pretty :: a -> String
  default pretty :: Show a => a -> String
  pretty = show

data Opaque = Opaque

instance Pretty Opaque

main = return ()
