{-# LANGUAGE Haskell2010 #-}
-- A field without a pattern.
data Point = Point {x, y :: Int}

across Point {x} = x

main = return ()
