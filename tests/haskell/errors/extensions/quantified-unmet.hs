{-# LANGUAGE QuantifiedConstraints, RankNTypes #-}
-- The constraint has to hold for every type.
both :: (forall a. Show (f a)) => f Int -> String
both = show

main = putStrLn (both [1])
