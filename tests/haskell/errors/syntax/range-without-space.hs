-- Without a space, `Red..` is an operator of the module `Red`.
data Colour = Red | Blue deriving Enum

main = print (length [Red..])
