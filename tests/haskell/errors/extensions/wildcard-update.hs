{-# LANGUAGE RecordWildCards #-}
-- An update takes no wildcard.
data Point = Point {x, y :: Int}

moved point = let y = 0 in point {x = 1, ..}

main = return ()
