{-# LANGUAGE FunctionalDependencies #-}
-- A dependency names a variable that the class lacks.
class Container c e | c -> element

main = return ()
