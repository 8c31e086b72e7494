{-# LANGUAGE Haskell2010 #-}
-- A constraint on a list type.
render :: Show [a] => a -> String
render x = show [x]

main = return ()
