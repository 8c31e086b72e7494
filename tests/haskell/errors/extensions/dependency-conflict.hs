{-# LANGUAGE FunctionalDependencies #-}
-- Two instances give one container two element types.
class Container c e | c -> e where
  items :: c -> [e]

instance Container Bool Int where items _ = []
instance Container Bool Char where items _ = []

main = return ()
