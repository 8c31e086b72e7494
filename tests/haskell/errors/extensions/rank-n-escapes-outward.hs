{-# LANGUAGE RankNTypes #-}
-- The bound variable would have to equal the type of an outer one.
both :: (forall a. a -> a) -> (Int, Bool)
both f = (f 1, f True)

constant x = both (\_ -> x)

main = return ()
