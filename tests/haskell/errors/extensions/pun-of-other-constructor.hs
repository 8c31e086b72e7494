{-# LANGUAGE NamedFieldPuns #-}
-- The field belongs to another constructor.
data Shape = Circle {radius :: Int} | Square {side :: Int}

size Circle {side} = side

main = return ()
