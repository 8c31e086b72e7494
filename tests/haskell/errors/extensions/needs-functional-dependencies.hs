{-# LANGUAGE MultiParamTypeClasses #-}
-- A dependency in a class.
class Container c e | c -> e where
  items :: c -> [e]

main = return ()
