{-# LANGUAGE ViewPatterns #-}
-- A view must be a function.
isZero :: Int -> Bool
isZero (True -> 0) = True

main = return ()
