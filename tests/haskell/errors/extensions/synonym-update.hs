{-# LANGUAGE PatternSynonyms #-}
-- A record synonym that only matches cannot be updated.
pattern Head {first} <- first : _

main = print ("abc" {first = 'x'})
