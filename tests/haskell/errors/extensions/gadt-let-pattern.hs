{-# LANGUAGE GADTs #-}
-- A pattern binding proves nothing.
data Equal a b where
  Same :: Equal a a

convert :: Equal a b -> a -> b
convert proof x = let Same = proof in x

main = return ()
