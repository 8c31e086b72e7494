{-# LANGUAGE FlexibleInstances, FunctionalDependencies, UndecidableInstances #-}
-- Nothing determines `e`.
class Container c e | c -> e

instance Container Bool e

main = return ()
