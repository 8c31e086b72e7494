{-# LANGUAGE GADTs #-}
-- The constructor needs the equality that it provides.
data Equal a b where
  Same :: Equal a a

anything :: Equal a b
anything = Same

main = return ()
