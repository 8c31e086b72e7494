{-# LANGUAGE Haskell2010 #-}
-- A tuple with a gap.
main = print (map (,True) "ab")
