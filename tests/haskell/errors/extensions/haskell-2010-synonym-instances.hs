{-# LANGUAGE Haskell2010 #-}
-- An instance for a synonym.
class Pretty a

type Number = Int

instance Pretty Number

main = return ()
