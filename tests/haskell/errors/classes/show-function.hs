-- A function is printed, for want of an argument.
main = print (take 2)
