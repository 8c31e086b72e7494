-- An empty instance by deriving.
class Marked a

data Colour = Red | Green deriving Marked

main = return ()
