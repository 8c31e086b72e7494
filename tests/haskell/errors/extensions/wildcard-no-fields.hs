{-# LANGUAGE RecordWildCards #-}
-- The constructor has no named fields.
data Point = Point Int Int

isPoint Point {..} = True

main = return ()
