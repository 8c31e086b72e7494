-- These names exist, in modules that are not imported.
main = print (sort (map toUpper "abc"))
