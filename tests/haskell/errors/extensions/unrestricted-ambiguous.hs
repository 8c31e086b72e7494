{-# LANGUAGE NoMonomorphismRestriction #-}
-- The binding stays overloaded, so one use does not settle another.
parsed = read "True"

main = print (not parsed) >> print parsed
