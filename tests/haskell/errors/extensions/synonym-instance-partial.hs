{-# LANGUAGE TypeSynonymInstances, FlexibleInstances #-}
-- A synonym in an instance lacks its argument.
type Pair a = (a, a)

instance Functor Pair

main = return ()
