{-# LANGUAGE ViewPatterns #-}
-- The pattern does not fit what the view returns.
isEmpty :: String -> Bool
isEmpty (length -> True) = True

main = return ()
