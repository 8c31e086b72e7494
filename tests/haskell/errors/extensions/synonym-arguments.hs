{-# LANGUAGE PatternSynonyms #-}
-- A synonym lacks an argument in a pattern.
pattern Pair a b = (a, b)

first (Pair a) = a

main = return ()
