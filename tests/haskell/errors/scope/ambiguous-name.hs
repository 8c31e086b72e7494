-- A top-level definition clashes with the Prelude's.
lookup key = key

main = print (lookup 1)
