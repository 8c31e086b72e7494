{-# LANGUAGE RankNTypes #-}
-- The argument is less polymorphic than the function needs.
both :: (forall a. a -> a) -> (Int, Bool)
both f = (f 1, f True)

main = print (both not)
