{-# LANGUAGE Haskell2010 #-}
-- A bang pattern.
first (!a, _) = a

main = return ()
