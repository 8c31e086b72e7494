{-# LANGUAGE RankNTypes, TypeApplications #-}
-- A type argument cannot be polymorphic.
wrapped = Just @(forall a. a -> a) id

main = return ()
