-- Comparisons do not chain.
main = print (1 < 2 < 3)
