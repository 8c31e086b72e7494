{-# LANGUAGE TypeSynonymInstances, FlexibleInstances #-}
-- A synonym is the same type as its expansion.
class Pretty a

instance Pretty String
instance Pretty [Char]

main = return ()
