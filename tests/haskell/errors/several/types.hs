-- Each definition's type error is reported, and none causes another.
one :: Int
one = "one"

two = not 'x'

three :: Bool -> String
three b = b ++ "!"

main = print (one, two, three True)
