-- A near miss of a local variable.
area width height = width * heigth

main = print (area 1 2)
