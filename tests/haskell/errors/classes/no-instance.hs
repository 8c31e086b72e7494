-- The type has no `Show` instance.
data Colour = Red | Green

main = print [Just Red]
