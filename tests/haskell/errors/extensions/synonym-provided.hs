{-# LANGUAGE PatternSynonyms #-}
-- The signature promises a dictionary that the pattern does not hold.
pattern Shown :: () => Show a => a -> Maybe a
pattern Shown x <- Just x

main = return ()
