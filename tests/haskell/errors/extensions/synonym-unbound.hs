{-# LANGUAGE PatternSynonyms #-}
-- The right side does not bind a parameter.
pattern Pair a b <- (a, _)

main = return ()
