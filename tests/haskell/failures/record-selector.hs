-- A selector meets a constructor without its field.
data Shape = Circle { radius :: Int } | Square { side :: Int }

main = mapM_ (print . radius) [Circle 1, Square 2]
