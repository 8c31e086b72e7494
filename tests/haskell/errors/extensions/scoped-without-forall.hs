{-# LANGUAGE ScopedTypeVariables #-}
-- Only an explicit `forall` brings a variable into scope.
pair :: a -> (a, a)
pair x = (x, y)
  where
    y :: a
    y = x

main = return ()
