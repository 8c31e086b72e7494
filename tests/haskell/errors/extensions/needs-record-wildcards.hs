-- A wildcard in a pattern.
data Point = Point {x, y :: Int}

total Point {..} = x + y

main = return ()
