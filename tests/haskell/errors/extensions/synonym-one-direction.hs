{-# LANGUAGE PatternSynonyms #-}
-- A synonym that only matches is used to build.
pattern Head x <- x : _

main = print (Head 1)
