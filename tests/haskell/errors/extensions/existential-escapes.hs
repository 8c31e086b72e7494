{-# LANGUAGE ExistentialQuantification #-}
-- A hidden type leaves its branch.
data Hidden = forall a. Hidden a

open (Hidden x) = x

main = return ()
