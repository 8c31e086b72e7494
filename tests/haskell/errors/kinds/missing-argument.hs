-- `Maybe` is not a type of values.
f :: Maybe -> Int
f _ = 1

main = print 1
