{-# LANGUAGE FlexibleInstances, FunctionalDependencies #-}
-- The container has settled the element type otherwise.
class Container c e | c -> e where
  add :: e -> c -> c

instance Container [a] a where add = (:)

main = putStrLn (add True "text")
