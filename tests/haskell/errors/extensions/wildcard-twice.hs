{-# LANGUAGE RecordWildCards #-}
-- Two wildcards bind the same names.
data Point = Point {x, y :: Int}

distance Point {..} Point {..} = x + y

main = return ()
