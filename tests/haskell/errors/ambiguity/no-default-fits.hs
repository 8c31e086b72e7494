-- No type is both integral and fractional.
main = print (7 `div` 2 / 2)
