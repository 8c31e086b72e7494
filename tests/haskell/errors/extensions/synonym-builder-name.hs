{-# LANGUAGE PatternSynonyms #-}
-- The clause after `where` defines another name.
pattern Head x <- x : _
  where
    Single x = [x]

main = return ()
