{-# LANGUAGE RecordWildCards #-}
-- The variable that fills a field has another type.
data Point = Point {x, y :: Int}

origin = let { x = 0; y = "zero" } in Point {..}

main = return ()
