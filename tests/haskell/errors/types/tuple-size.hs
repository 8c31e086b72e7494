-- `fst` takes a pair.
main = print (fst ('a', 'b', 'c'))
