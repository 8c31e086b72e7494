-- An instance is both derived and written.
data T = T deriving Show

instance Show T where show _ = "T"

main = print T
