{-# LANGUAGE PatternSynonyms #-}
-- The signature is more general than the pattern.
pattern Yes :: a
pattern Yes = True

main = return ()
