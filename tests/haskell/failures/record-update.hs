-- An update meets a constructor without its field.
data Shape = Circle { radius :: Int } | Square { side :: Int } deriving Show

main = mapM_ (\s -> print s { radius = 0 }) [Circle 1, Square 2]
