-- A type's name starts with a capital.
data colour = Red | Green

main = print 1
