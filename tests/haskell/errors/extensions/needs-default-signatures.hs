-- A signature for a default method.
class Pretty a where
  pretty :: a -> String
  default pretty :: Show a => a -> String
  pretty = show

main = return ()
