{-# LANGUAGE RankNTypes #-}
-- A polymorphic type as the argument of a constructor.
functions :: [forall a. a -> a]
functions = []

main = return ()
