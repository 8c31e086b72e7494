{-# LANGUAGE NoMonomorphismRestriction #-}
-- Without the restriction, the variables of a pattern binding are overloaded.
(one, two) = (1, 2)

main = print (one :: Int, one :: Double, two)
