-- The last constructor has no successor.
data Light = Red | Green deriving (Show, Enum)

main = mapM_ print (iterate succ Red)
