{-# LANGUAGE RecordWildCards #-}
-- The wildcard comes after the other fields.
data Point = Point {x, y :: Int}

total Point {.., x = 0} = y

main = return ()
