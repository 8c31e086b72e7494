{-# LANGUAGE PatternSynonyms #-}
-- A wildcard cannot be built.
pattern Head x = x : _

main = return ()
