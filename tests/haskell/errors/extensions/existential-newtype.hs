{-# LANGUAGE ExistentialQuantification #-}
-- A newtype has no room for a dictionary.
newtype Shown = forall a. Show a => Shown a

main = return ()
