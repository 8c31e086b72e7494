{-# LANGUAGE TupleSections #-}
-- A section with two gaps is given one argument.
triple :: (Int, Bool, Char)
triple = (,True,) 1

main = return ()
