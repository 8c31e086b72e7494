{-# LANGUAGE RecordWildCards #-}
-- No variable fills a strict field.
data Point = Point {x, y :: !Int}

onAxis x = Point {..}

main = return ()
