{-# LANGUAGE Haskell2010, ExplicitForAll #-}
-- The inner `a` is not the outer one.
pair :: forall a. a -> (a, a)
pair x = (x, y)
  where
    y :: a
    y = x

main = return ()
