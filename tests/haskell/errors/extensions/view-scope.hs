{-# LANGUAGE ViewPatterns #-}
-- A view does not see the variables to its right.
apply (function -> result) function = result

main = return ()
