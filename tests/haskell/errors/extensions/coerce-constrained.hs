{-# LANGUAGE GADTs #-}
-- A parameter with a stored dictionary cannot be converted.
import Data.Coerce
import Data.Ord

data Sorted a where
  Sorted :: Ord a => [a] -> Sorted a

reversed :: Sorted Int -> Sorted (Down Int)
reversed = coerce

main = return ()
