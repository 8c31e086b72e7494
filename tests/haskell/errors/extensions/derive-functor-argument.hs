{-# LANGUAGE DeriveFunctor #-}
-- The parameter is the argument of a function.
newtype Predicate a = Predicate (a -> Bool) deriving Functor

main = return ()
