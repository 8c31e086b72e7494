{-# LANGUAGE FlexibleInstances, FunctionalDependencies #-}
-- The instances conflict at `[Int]` alone.
class Container c e | c -> e

instance Container [a] a
instance Container [Int] Bool

main = return ()
