{-# LANGUAGE DeriveTraversable #-}
-- The parameter is not the last argument of `Either`.
newtype Flipped a = Flipped (Either a Int) deriving Traversable

instance Functor Flipped
instance Foldable Flipped

main = return ()
