{-# LANGUAGE KindSignatures #-}
-- The parameter is used at another kind than it is given.
data Box (f :: * -> *) = Box f

main = return ()
