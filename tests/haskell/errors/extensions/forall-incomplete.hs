{-# LANGUAGE ExplicitForAll #-}
-- A `forall` at the top of a signature must bind all its variables.
first :: forall a. a -> b -> a
first x _ = x

main = return ()
