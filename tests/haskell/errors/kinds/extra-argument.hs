-- `Maybe` takes one argument.
x :: Maybe Int Bool
x = undefined

main = print 1
