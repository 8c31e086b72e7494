{-# LANGUAGE Haskell2010 #-}
-- An instance for a type whose argument is no variable.
class Pretty a

instance Pretty (Maybe Int)

main = return ()
