-- A wildcard in a construction.
data Point = Point {x, y :: Int}

origin = let { x = 0; y = 0 } in Point {..}

main = return ()
