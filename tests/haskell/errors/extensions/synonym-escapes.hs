{-# LANGUAGE ExistentialQuantification, PatternSynonyms #-}
-- A hidden type leaves through a synonym.
data Hidden = forall a. Hidden a

pattern Open x <- Hidden x

open (Open x) = x

main = return ()
