{-# LANGUAGE Haskell2010 #-}
-- A `case` with no alternatives.
absurd x = case x of {}

main = return ()
