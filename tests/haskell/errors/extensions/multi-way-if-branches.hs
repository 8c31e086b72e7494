{-# LANGUAGE MultiWayIf #-}
-- The branches have different types.
sign :: Int -> String
sign n = if | n < 0 -> "negative"
            | otherwise -> '+'

main = return ()
