{-# LANGUAGE FlexibleContexts, FunctionalDependencies #-}
-- One container is given elements of two types.
class Container c e | c -> e where
  add :: e -> c -> c

addBoth c = add True (add 'x' c)

main = return ()
