-- Defaulting applies only with standard classes.
class Pretty a where pretty :: a -> String
instance Pretty Integer where pretty = show

main = putStrLn (pretty 1)
