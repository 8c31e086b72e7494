{-# LANGUAGE NumericUnderscores #-}
-- An underscore must stand between digits.
main = print (1_000_ :: Int)
