{-# LANGUAGE ViewPatterns #-}
-- A view pattern is no expression.
main = print (length -> 1)
