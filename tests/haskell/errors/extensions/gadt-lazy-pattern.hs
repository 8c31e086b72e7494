{-# LANGUAGE GADTs #-}
-- A lazy pattern proves nothing.
data Equal a b where
  Same :: Equal a a

convert :: Equal a b -> a -> b
convert ~Same x = x

main = return ()
