{-# LANGUAGE FlexibleInstances #-}
-- Neither instance is more specific than the other.
class Pretty a where pretty :: a -> String

instance {-# OVERLAPS #-} Pretty (Bool, b) where pretty _ = "left"
instance {-# OVERLAPS #-} Pretty (a, Bool) where pretty _ = "right"

main = putStrLn (pretty (True, True))
