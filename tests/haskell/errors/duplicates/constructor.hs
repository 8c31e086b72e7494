-- Two types share a constructor.
data Fruit = Apple | Orange
data Colour = Red | Orange

main = print 1
