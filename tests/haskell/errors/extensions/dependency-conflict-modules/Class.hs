{-# LANGUAGE FunctionalDependencies #-}
-- A class with a dependency, and one instance.
module Class where

class Container c e | c -> e

instance Container Bool Int
